#include "solver/exact/stowage/oracle.h"

#include "solver/model/deck.h"
#include "solver/stowage/stowage.h"

#define GLANCE_STEPS 2e5
#define HEURISTIC_TRIES 4
#define STEPS_PER_TRY 3e5

struct FlDeckOracle
{
  const FlScenario *scenario;
  FlStower *stower;
  FlPlacement *hints, *scratch;
  GHashTable *answers; /* of Answer, by the bytes of the question */
};

typedef struct
{
  FlFit fit;
  gboolean is_final;        /* more than a glance was spent on it */
  FlPlacement placements[]; /* of the items of the question's orders, in turn */
} Answer;

typedef struct
{
  int vessel;
  gboolean sequential;
  int n_jobs;
  int jobs[];
} Question;

FlDeckOracle *
fl_deck_oracle_new (const FlScenario *scenario, const FlPlan *plan)
{
  FlDeckOracle *self = g_new (FlDeckOracle, 1);

  self->scenario = scenario;
  self->stower = fl_stower_new (scenario, 0);
  self->hints = g_new0 (FlPlacement, scenario->n_items);
  self->scratch = g_new0 (FlPlacement, scenario->n_items);
  self->answers = g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, g_free);
  if (plan)
    memcpy (self->hints, plan->placements, scenario->n_items * sizeof (FlPlacement));
  return self;
}

void
fl_deck_oracle_free (FlDeckOracle *self)
{
  fl_stower_free (self->stower);
  g_free (self->hints);
  g_free (self->scratch);
  g_hash_table_unref (self->answers);
  g_free (self);
}

static int
first_with_deck_of (const FlScenario *scenario, int vessel)
{
  int first = 0;

  while (scenario->vessels[first].deck_length_m != scenario->vessels[vessel].deck_length_m
         || scenario->vessels[first].deck_width_m != scenario->vessels[vessel].deck_width_m)
    first++;
  return first;
}

static int
compare_indices (const void *a, const void *b)
{
  return *(const int *)a - *(const int *)b;
}

/* Where the sequence cannot matter it is sorted, so that one answer serves for all. */
static GBytes *
make_question (const FlScenario *scenario, int vessel, gboolean sequential, const int *jobs, int n_jobs)
{
  gsize size = sizeof (Question) + n_jobs * sizeof (int);
  Question *question = g_malloc0 (size);
  gboolean is_one_way = TRUE;

  *question = (Question){ first_with_deck_of (scenario, vessel), sequential, n_jobs };
  for (int i = 0; i < n_jobs; i++)
    {
      question->jobs[i] = jobs[i];
      is_one_way &= scenario->jobs[jobs[i]].kind == scenario->jobs[jobs[0]].kind;
    }
  if (is_one_way && !sequential)
    qsort (question->jobs, n_jobs, sizeof (int), compare_indices);
  return g_bytes_new_take (question, size);
}

static void
copy_layout (const FlScenario *scenario, const Question *question, Answer *answer, FlPlacement *by_item,
             gboolean into_answer)
{
  FlPlacement *own = answer->placements;

  for (int k = 0; k < question->n_jobs; k++)
    {
      const FlJob *job = &scenario->jobs[question->jobs[k]];

      for (int i = 0; i < job->n_items; i++, own++)
        if (into_answer)
          *own = by_item[job->items[i]];
        else
          by_item[job->items[i]] = *own;
    }
}

static Answer *
find_answer (FlDeckOracle *self, GBytes *key)
{
  const Question *question = g_bytes_get_data (key, NULL);
  Answer *answer = g_hash_table_lookup (self->answers, key);
  gsize n_items = 0;

  if (answer)
    return answer;
  for (int k = 0; k < question->n_jobs; k++)
    n_items += self->scenario->jobs[question->jobs[k]].n_items;
  answer = g_malloc0 (sizeof (Answer) + n_items * sizeof (FlPlacement));
  g_hash_table_insert (self->answers, g_bytes_ref (key), answer);
  return answer;
}

static FlFit
fit_exactly (FlDeckOracle *self, const Question *question, double most_steps, FlBudget *budget)
{
  g_autofree FlStop *stops = g_new0 (FlStop, question->n_jobs);
  FlVoyage voyage = { .vessel = question->vessel, .stops = stops, .n_stops = question->n_jobs };
  FlBudget share = fl_budget_part (budget, 0.5);

  for (int i = 0; i < question->n_jobs; i++)
    stops[i].job = question->jobs[i];
  share.steps = MIN (share.steps, most_steps);
  return fl_fit_exactly (self->scenario, &voyage, question->sequential, self->scratch, &share);
}

static FlFit
stow (FlDeckOracle *self, const Question *question, FlStowEffort effort, FlBudget *budget)
{
  memcpy (self->scratch, self->hints, self->scenario->n_items * sizeof (FlPlacement));
  fl_budget_spend (budget, effort == FL_STOW_QUICK ? STEPS_PER_TRY / 20 : STEPS_PER_TRY);
  return fl_stow (self->stower, question->vessel, question->jobs, question->n_jobs, effort, self->scratch)
             ? FL_FIT_YES
             : FL_FIT_UNKNOWN;
}

static Answer *consult (FlDeckOracle *self, GBytes *key, gboolean at_a_glance, FlBudget *budget);

/* Smaller questions are far quicker to refute, and their answers serve many larger ones. Dropping an order
 * may join two calls at one site into one, which only lifts rules. */
static gboolean
has_misfit_part (FlDeckOracle *self, const Question *question, FlBudget *budget)
{
  g_autofree int *rest = g_new (int, question->n_jobs);

  for (int dropped = 0; dropped < question->n_jobs && question->n_jobs > 1; dropped++)
    {
      for (int i = 0; i < question->n_jobs - 1; i++)
        rest[i] = question->jobs[i < dropped ? i : i + 1];

      g_autoptr (GBytes) key =
          make_question (self->scenario, question->vessel, question->sequential, rest, question->n_jobs - 1);

      if (consult (self, key, TRUE, budget)->fit == FL_FIT_NO)
        return TRUE;
    }
  return FALSE;
}

static FlFit
think_hard (FlDeckOracle *self, const Question *question, FlBudget *budget)
{
  if (has_misfit_part (self, question, budget))
    return FL_FIT_NO;
  for (int i = 0; i < HEURISTIC_TRIES && !fl_budget_is_over (budget); i++)
    if (stow (self, question, FL_STOW_SEARCH, budget) == FL_FIT_YES)
      return FL_FIT_YES;
  return fit_exactly (self, question, INFINITY, budget);
}

static Answer *
consult (FlDeckOracle *self, GBytes *key, gboolean at_a_glance, FlBudget *budget)
{
  const Question *question = g_bytes_get_data (key, NULL);
  gboolean is_new = !g_hash_table_contains (self->answers, key);
  Answer *answer = find_answer (self, key);

  if (answer->fit != FL_FIT_UNKNOWN || answer->is_final)
    return answer;
  if (is_new && (answer->fit = stow (self, question, FL_STOW_QUICK, budget)) == FL_FIT_UNKNOWN)
    answer->fit = fit_exactly (self, question, GLANCE_STEPS, budget);
  if (answer->fit == FL_FIT_UNKNOWN && !at_a_glance)
    {
      answer->fit = think_hard (self, question, budget);
      answer->is_final = TRUE;
    }
  if (answer->fit == FL_FIT_YES)
    copy_layout (self->scenario, question, answer, self->scratch, TRUE);
  return answer;
}

FlFit
fl_deck_oracle_ask (FlDeckOracle *self, int vessel, const int *jobs, int n_jobs, FlPlacement *placements,
                    FlBudget *budget)
{
  gboolean sequential = self->scenario->settings.deck_loading == FL_LOADING_SEQUENTIAL;
  g_autoptr (GBytes) key = make_question (self->scenario, vessel, sequential, jobs, n_jobs);
  Answer *answer = consult (self, key, FALSE, budget);

  if (answer->fit == FL_FIT_YES && placements)
    copy_layout (self->scenario, g_bytes_get_data (key, NULL), answer, placements, FALSE);
  return answer->fit;
}

/* All deliveries are aboard together, and so are all backloads. */
gboolean
fl_deck_oracle_rules_out (FlDeckOracle *self, int vessel, const int *jobs, int n_jobs, FlBudget *budget)
{
  g_autofree int *one_way = g_new (int, n_jobs);

  for (int outbound = 0; outbound < 2; outbound++)
    {
      int n_one_way = 0;

      for (int i = 0; i < n_jobs; i++)
        if ((self->scenario->jobs[jobs[i]].kind == FL_JOB_DELIVERY) == outbound)
          one_way[n_one_way++] = jobs[i];

      g_autoptr (GBytes) key = make_question (self->scenario, vessel, FALSE, one_way, n_one_way);

      if (n_one_way > 0 && consult (self, key, TRUE, budget)->fit == FL_FIT_NO)
        return TRUE;
    }
  return FALSE;
}
