#include "app/project-view-private.h"
#include "ui/dialogs.h"

#include <glib/gi18n.h>

static void
set_name (gpointer owner, const char *name)
{
  FlDocument *document = FL_PROJECT_VIEW (owner)->document;
  g_autoptr (GError) error = NULL;

  fl_project_rename_plan (fl_document_get_project (document), fl_document_get_plan_info (document)->id, name,
                          &error);
  fl_document_check (document, error);
}

static void
rename_plan (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  const FlPlanInfo *info = fl_document_get_plan_info (FL_PROJECT_VIEW (self)->document);

  fl_ask_for_name (self, _ ("Rename the Plan"), info->name, _ ("_Rename"), set_name, self);
}

static void
add_copy (gpointer owner, const char *name)
{
  FlDocument *document = FL_PROJECT_VIEW (owner)->document;

  fl_document_add_plan (document, name, fl_document_get_evaluation (document));
}

static void
duplicate_plan (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  const FlPlanInfo *info = fl_document_get_plan_info (FL_PROJECT_VIEW (self)->document);
  g_autofree char *name = g_strdup_printf (_ ("Copy of %s"), info->name);

  fl_ask_for_name (self, _ ("Duplicate the Plan"), name, _ ("_Duplicate"), add_copy, self);
}

static void
toggle_issued (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  FlDocument *document = FL_PROJECT_VIEW (self)->document;
  const FlPlanInfo *info = fl_document_get_plan_info (document);
  g_autoptr (GError) error = NULL;

  fl_project_issue_plan (fl_document_get_project (document), info->issued ? 0 : info->id, &error);
  fl_document_check (document, error);
}

static void
delete_plan (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  FlDocument *document = FL_PROJECT_VIEW (self)->document;
  const FlPlanInfo *info = fl_document_get_plan_info (document);
  g_autofree char *message = g_strdup_printf (_ ("“%s” is deleted"), info->name);
  g_autoptr (GError) error = NULL;

  fl_project_delete_plan (fl_document_get_project (document), info->id, &error);
  if (fl_document_check (document, error))
    fl_document_tell (document, message, TRUE);
}

static const GActionEntry entries[] = {
  { "rename", rename_plan },
  { "duplicate", duplicate_plan },
  { "issue", toggle_issued, NULL, "false" },
  { "delete", delete_plan },
};

void
fl_plan_actions_install (FlProjectView *self)
{
  self->plan_actions = fl_project_view_add_actions (self, "plan", entries, G_N_ELEMENTS (entries));
}

void
fl_plan_actions_update (FlProjectView *self)
{
  const FlPlanInfo *info = fl_document_get_plan_info (self->document);
  gboolean editable = fl_view_state_get_editable (fl_document_get_view_state (self->document));

  for (guint i = 0; i < G_N_ELEMENTS (entries); i++)
    fl_action_enable (self->plan_actions, entries[i].name, info && editable);
  g_simple_action_set_state (G_SIMPLE_ACTION (g_action_map_lookup_action (self->plan_actions, "issue")),
                             g_variant_new_boolean (info && info->issued));
}
