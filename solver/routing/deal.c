#include "solver/routing/deal.h"

#include <stdlib.h>

/* A used ship or an unserved job. */
typedef struct
{
  double key;
  int ship, job; /* one of them is FL_NONE */
  int n_jobs;
} Card;

typedef struct
{
  const FlProblem *problem;
  const FlRoster *roster;
  Card *cards;
  int n_cards;
} Pack;

static Pack
make_pack (const FlProblem *problem, const FlRoster *roster)
{
  Pack pack = { problem, roster, g_new (Card, problem->n_ships + problem->n_jobs), 0 };
  g_autofree gboolean *served = g_new0 (gboolean, problem->scenario->n_jobs);
  for (const FlShip *ship = roster->ships; ship < roster->ships + problem->n_ships; ship++)
    {
      Card card = { 0, ship->index, FL_NONE, 0 };
      for (const FlRoute *route = ship->routes; route < ship->routes + ship->n_routes; route++)
        for (int i = 1; i <= route->n; i++, card.n_jobs++)
          served[route->visits[i].job] = TRUE;
      if (card.n_jobs > 0)
        pack.cards[pack.n_cards++] = card;
    }
  for (int i = 0; i < problem->n_jobs; i++)
    if (!served[problem->jobs[i]])
      pack.cards[pack.n_cards++] = (Card){ 0, FL_NONE, problem->jobs[i], 1 };
  return pack;
}

static void
deal_idle_ships (const Pack *pack, FlRandom *random, FlHand *hands, int n_hands)
{
  int next = fl_random_below (random, n_hands);
  for (int i = 0; i < n_hands; i++)
    hands[i].ships.n = hands[i].unserved.n = 0;
  for (const FlShipType *type = pack->problem->types; type < pack->problem->types + pack->problem->n_types;
       type++)
    for (int i = 0; i < type->n_ships; i++)
      if (pack->roster->ships[type->ships[i]].n_routes == 0)
        fl_index_list_add (&hands[next++ % n_hands].ships, type->ships[i]);
}

static void
give (FlHand *hand, const Card *card)
{
  if (card->ship != FL_NONE)
    fl_index_list_add (&hand->ships, card->ship);
  else
    fl_index_list_add (&hand->unserved, card->job);
}

static int
compare_cards (const void *a, const void *b)
{
  const Card *first = a, *second = b;
  return (first->key > second->key) - (first->key < second->key);
}

/* Gives each card the mean of its nodes' values, blended with their least. */
static void
rate_cards (Pack *pack, const double *value_of_node, double weight_of_least)
{
  for (Card *card = pack->cards; card < pack->cards + pack->n_cards; card++)
    {
      if (card->ship == FL_NONE)
        {
          card->key = value_of_node[pack->problem->orders[card->job].node];
          continue;
        }
      const FlShip *ship = &pack->roster->ships[card->ship];
      double sum = 0, least = INFINITY;
      for (const FlRoute *route = ship->routes; route < ship->routes + ship->n_routes; route++)
        for (int i = 1; i <= route->n; i++)
          {
            sum += value_of_node[route->visits[i].node];
            least = MIN (least, value_of_node[route->visits[i].node]);
          }
      card->key = weight_of_least * least + (1 - weight_of_least) * sum / card->n_jobs;
    }
}

void
fl_deal_strips (const FlProblem *problem, const FlRoster *roster, FlRandom *random, FlHand *hands,
                int n_hands)
{
  Pack pack = make_pack (problem, roster);
  deal_idle_ships (&pack, random, hands, n_hands);
  double angle = 2 * G_PI * fl_random_unit (random);
  g_autofree double *along = g_new (double, problem->n_nodes);
  for (int node = 0; node < problem->n_nodes; node++)
    {
      FlPoint point = problem->scenario->sites[problem->site_of_node[node]].position;
      along[node] = point.x * cos (angle) + point.y * sin (angle);
    }
  rate_cards (&pack, along, 0);
  qsort (pack.cards, pack.n_cards, sizeof (Card), compare_cards);

  gint64 n_jobs = 1, dealt = 0;
  for (int i = 0; i < pack.n_cards; i++)
    n_jobs += pack.cards[i].n_jobs;
  for (int i = 0; i < pack.n_cards; dealt += pack.cards[i++].n_jobs)
    give (&hands[(dealt + pack.cards[i].n_jobs / 2) * n_hands / n_jobs], &pack.cards[i]);
  g_free (pack.cards);
}

void
fl_deal_regions (const FlProblem *problem, const FlRoster *roster, FlRandom *random, FlHand *hands,
                 int n_hands, int n_jobs)
{
  enum
  {
    LEAST_CARDS = 3
  };
  Pack pack = make_pack (problem, roster);
  Card *cards = pack.cards;
  deal_idle_ships (&pack, random, hands, n_hands);
  for (FlHand *hand = hands; hand < hands + n_hands; hand++)
    {
      int centre = problem->orders[problem->jobs[fl_random_below (random, problem->n_jobs)]].node;
      rate_cards (&pack, problem->from + (gsize)centre * problem->n_nodes, 0.7);
      for (int i = 0; i < pack.n_cards; i++)
        pack.cards[i].key *= 1 + fl_random_unit (random);
      qsort (pack.cards, pack.n_cards, sizeof (Card), compare_cards);
      for (int dealt = 0, n_given = 0; (dealt < n_jobs || n_given < LEAST_CARDS) && pack.n_cards > 0;
           pack.cards++, pack.n_cards--, n_given++)
        {
          give (hand, pack.cards);
          dealt += pack.cards->n_jobs;
        }
    }
  g_free (cards);
}
