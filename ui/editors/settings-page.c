#include "ui/editors/settings-page.h"

#include "data/values/typed.h"
#include "ui/editors/setting-field.h"
#include "ui/editors/sheet-edits.h"

#include <glib/gi18n.h>

struct _FlSettingsPage
{
  AdwBin parent_instance;

  FlDocument *document;
  GPtrArray *rows; /* of AdwActionRow, by field; made when the page is first shown */
};

G_DEFINE_FINAL_TYPE (FlSettingsPage, fl_settings_page, ADW_TYPE_BIN)

static const FlProblem *
find_problem (FlSettingsPage *self, int field)
{
  const FlProblems *problems = fl_project_get_problems (fl_document_get_project (self->document));

  for (int i = 0; i < problems->n_items; i++)
    if (problems->items[i].table == FL_TABLE_SETTINGS && problems->items[i].column == field)
      return &problems->items[i];
  return NULL;
}

/* A setting that conflicts with others says so in the place of its help. */
static void
show_help (FlSettingsPage *self)
{
  for (guint field = 0; field < self->rows->len; field++)
    {
      const FlProblem *problem = find_problem (self, (int)field);
      g_autofree char *text = problem
                                  ? fl_cause_to_sentence (problem->cause)
                                  : g_strdup (_ (fl_table_schema (FL_TABLE_SETTINGS)->columns[field].help));
      g_autofree char *markup = g_markup_escape_text (text, -1);

      adw_action_row_set_subtitle (self->rows->pdata[field], markup);
      (problem ? gtk_widget_add_css_class : gtk_widget_remove_css_class) (self->rows->pdata[field], "error");
    }
}

static GtkWidget *
new_row (FlSettingsPage *self, const FlColumn *column, int field)
{
  AdwActionRow *row =
      g_object_new (ADW_TYPE_ACTION_ROW, "title", _ (column->label), "focusable", FALSE, NULL);

  adw_action_row_add_suffix (row, fl_setting_field_new (self->document, field));
  if (column->type == FL_COLUMN_NUMBER || column->type == FL_COLUMN_INTEGER)
    adw_action_row_add_suffix (
        row, g_object_new (GTK_TYPE_LABEL, "label", fl_column_unit (column, FL_UNIT_NM), "width-chars", 3,
                           "xalign", 0.0, "css-classes", (const char *[]){ "dim-label", NULL }, NULL));
  g_ptr_array_add (self->rows, row);
  return GTK_WIDGET (row);
}

static void
build (FlSettingsPage *self)
{
  const FlTableSchema *schema = fl_table_schema (FL_TABLE_SETTINGS);
  GtkWidget *page = adw_preferences_page_new ();
  AdwPreferencesGroup *group = NULL;

  for (int field = 0; field < schema->n_columns; field++)
    {
      if (schema->columns[field].section)
        {
          group =
              g_object_new (ADW_TYPE_PREFERENCES_GROUP, "title", _ (schema->columns[field].section), NULL);
          adw_preferences_page_add (ADW_PREFERENCES_PAGE (page), group);
        }
      adw_preferences_group_add (group, new_row (self, &schema->columns[field], field));
    }
  adw_bin_set_child (ADW_BIN (self), page);
  show_help (self);
}

static void
fl_settings_page_map (GtkWidget *widget)
{
  if (!adw_bin_get_child (ADW_BIN (widget)))
    build (FL_SETTINGS_PAGE (widget));
  GTK_WIDGET_CLASS (fl_settings_page_parent_class)->map (widget);
}

static gboolean
fl_settings_page_grab_focus (GtkWidget *widget)
{
  GtkWidget *form = adw_bin_get_child (ADW_BIN (widget));

  return form && gtk_widget_child_focus (form, GTK_DIR_TAB_FORWARD);
}

static void
fl_settings_page_finalize (GObject *object)
{
  FlSettingsPage *self = FL_SETTINGS_PAGE (object);

  g_object_unref (self->document);
  g_ptr_array_unref (self->rows);
  G_OBJECT_CLASS (fl_settings_page_parent_class)->finalize (object);
}

static void
fl_settings_page_class_init (FlSettingsPageClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = fl_settings_page_finalize;
  GTK_WIDGET_CLASS (klass)->map = fl_settings_page_map;
  GTK_WIDGET_CLASS (klass)->grab_focus = fl_settings_page_grab_focus;
}

static void
fl_settings_page_init (FlSettingsPage *self)
{
  self->rows = g_ptr_array_new ();
}

GtkWidget *
fl_settings_page_new (FlDocument *document)
{
  FlSettingsPage *self = g_object_new (FL_TYPE_SETTINGS_PAGE, NULL);

  self->document = g_object_ref (document);
  g_signal_connect_object (document, "changed", G_CALLBACK (show_help), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
