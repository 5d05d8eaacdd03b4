#include "app/pages.h"
#include "app/project-view-private.h"
#include "solver/explain/precheck.h"
#include "ui/dialogs.h"

#include <glib/gi18n.h>

#define QUICK_SECONDS 2
#define NORMAL_SECONDS 10
#define THOROUGH_SECONDS 60
#define REPLAN_SECONDS 5
#define PROOF_SECONDS 60
#define MOST_LINES 50

static void
show_problem (gpointer self)
{
  gtk_widget_activate_action (self, "project.show-problem", NULL);
}

/* Says why not, when the tables cannot be planned. */
static gboolean
tables_are_ready (FlProjectView *self)
{
  const FlProblems *problems = fl_project_get_problems (fl_document_get_project (self->document));
  const FlScenario *scenario = fl_document_get_scenario (self->document);
  g_autofree char *text = problems->count > 0 ? fl_problems_to_text (problems, MOST_LINES) : NULL;

  if (text)
    fl_ask_to_confirm (GTK_WIDGET (self), _ ("The Tables Have Mistakes"), text, _ ("_Show the First"),
                       show_problem, G_OBJECT (self));
  else if (scenario->n_vessels == 0 || scenario->n_jobs == 0)
    fl_show_error (GTK_WIDGET (self), _ ("Nothing to Plan Yet"),
                   _ ("A plan needs at least one vessel and one order or task. Enter them in the tables, or "
                      "import them."));
  else
    return TRUE;
  return FALSE;
}

/* A paragraph for each finding; NULL when there is none. */
static char *
describe_findings (const FlScenario *scenario, gboolean only_impossible)
{
  g_autoptr (GArray) findings = fl_precheck (scenario);
  g_autoptr (GString) text = g_string_new (NULL);
  int count = 0;

  for (guint i = 0; i < findings->len; i++)
    {
      const FlFinding *finding = &g_array_index (findings, FlFinding, i);

      if ((!only_impossible || finding->kind == FL_FINDING_IMPOSSIBLE) && ++count <= MOST_LINES)
        g_string_append_printf (text, "%s\n\n", finding->text);
    }
  if (count > MOST_LINES)
    g_string_append_printf (text, ngettext ("And %d more.", "And %d more.", count - MOST_LINES),
                            count - MOST_LINES);
  return count > 0 ? g_strchomp (g_strdup (text->str)) : NULL;
}

static void
start_run (gpointer owner)
{
  FlProjectView *self = owner;

  g_clear_pointer (&self->checked, fl_scenario_unref);
  self->checked = fl_scenario_ref (fl_document_get_scenario (self->document));
  fl_project_view_show_page (self, FL_PLAN_PAGE_NAME);
  fl_planner_start (self->planner, &self->request);
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

static void
request_run (FlProjectView *self, const FlRunRequest *request)
{
  const FlScenario *scenario;
  g_autofree char *findings = NULL;

  /* Leaving a field stores what was typed in it. */
  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (!tables_are_ready (self))
    return;
  g_clear_pointer (&self->request.parameters, g_hash_table_unref);
  self->request = *request;
  if (request->parameters)
    g_hash_table_ref (request->parameters);
  scenario = fl_document_get_scenario (self->document);
  if (scenario != self->checked)
    findings = describe_findings (scenario, TRUE);
  if (findings)
    fl_ask_to_confirm (GTK_WIDGET (self), _ ("Some Work Cannot Be Served"), findings, _ ("_Plan the Rest"),
                       start_run, G_OBJECT (self));
  else
    start_run (self);
}

static void
plan (GSimpleAction *action, GVariant *effort, gpointer self)
{
  FlRunRequest request = { .goal = FL_GOAL_NEW_PLAN, .seconds = NORMAL_SECONDS, .seed = 1 };

  if (g_str_equal (g_variant_get_string (effort, NULL), "quick"))
    request.seconds = QUICK_SECONDS;
  else if (g_str_equal (g_variant_get_string (effort, NULL), "thorough"))
    request.seconds = THOROUGH_SECONDS;
  request_run (self, &request);
}

static void
replan (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  request_run (self, &(FlRunRequest){ .goal = FL_GOAL_REPLAN, .seconds = REPLAN_SECONDS, .seed = 1 });
}

static void
prove (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  request_run (self, &(FlRunRequest){ .goal = FL_GOAL_PROVE,
                                      .method = fl_method_find ("exact"),
                                      .seconds = PROOF_SECONDS,
                                      .seed = 1 });
}

static void
advanced (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  FlProjectView *self = data;

  if (!self->advanced)
    {
      self->advanced = fl_advanced_dialog_new (fl_project_view_get_window (self));
      g_signal_connect_object (self->advanced, "requested", G_CALLBACK (request_run), self,
                               G_CONNECT_SWAPPED);
    }
  fl_advanced_dialog_present (self->advanced, fl_document_get_plan_info (self->document) != NULL);
}

static void
check (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  FlProjectView *self = data;
  g_autofree char *findings = NULL;

  if (!tables_are_ready (self))
    return;
  findings = describe_findings (fl_document_get_scenario (self->document), FALSE);
  if (findings)
    fl_show_error (GTK_WIDGET (self), _ ("What No Plan Can Mend"), findings);
  else
    fl_document_tell (self->document, _ ("The check found nothing that cannot work"), FALSE);
}

static void
stop (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_simple_action_set_enabled (action, FALSE);
  fl_planner_stop (FL_PROJECT_VIEW (self)->planner);
}

void
fl_run_actions_install (FlProjectView *self)
{
  static const GActionEntry entries[] = {
    { "plan", plan, "s" },    { "replan", replan }, { "prove", prove },
    { "advanced", advanced }, { "check", check },   { "stop", stop },
  };

  self->run_actions = fl_project_view_add_actions (self, "run", entries, G_N_ELEMENTS (entries));
}

void
fl_run_actions_update (FlProjectView *self)
{
  gboolean may_run = fl_view_state_get_editable (fl_document_get_view_state (self->document));
  gboolean has_plan = fl_document_get_plan_info (self->document) != NULL;

  fl_action_enable (self->run_actions, "plan", may_run);
  fl_action_enable (self->run_actions, "advanced", may_run);
  fl_action_enable (self->run_actions, "replan", may_run && has_plan);
  fl_action_enable (self->run_actions, "prove", may_run && has_plan);
  fl_action_enable (self->run_actions, "stop", fl_document_is_busy (self->document));
}
