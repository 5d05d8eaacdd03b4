#include "ui/sea/study-page.h"

#include "data/export/sheets.h"
#include "ui/dialogs.h"
#include "ui/pictures/chart-view.h"
#include "ui/result-table.h"

#include <glib/gi18n.h>

typedef struct
{
  FlDocument *document;
  guint refresh_source;

  GtkWidget *content, *export_button, *body, *empty;
  GtkLabel *introduction;
  GtkStack *pages;
} FlStudyPagePrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (FlStudyPage, fl_study_page, ADW_TYPE_BIN)

enum
{
  PROP_DOCUMENT = 1,
  PROP_INTRODUCTION,
  PROP_BODY,
};

FlDocument *
fl_study_page_get_document (FlStudyPage *self)
{
  FlStudyPagePrivate *priv = fl_study_page_get_instance_private (self);
  return priv->document;
}

const FlEvaluation *
fl_study_page_get_plan (FlStudyPage *self)
{
  return fl_document_get_evaluation (fl_study_page_get_document (self));
}

void
fl_study_page_set_exportable (FlStudyPage *self, gboolean exportable)
{
  FlStudyPagePrivate *priv = fl_study_page_get_instance_private (self);
  gtk_widget_set_sensitive (priv->export_button, exportable);
}

void
fl_study_page_show_empty (FlStudyPage *self, const char *icon, const char *title, const char *advice)
{
  FlStudyPagePrivate *priv = fl_study_page_get_instance_private (self);

  if (title)
    g_object_set (priv->empty, "icon-name", icon, "title", title, "description", advice, NULL);
  gtk_stack_set_visible_child (priv->pages, title ? priv->empty : priv->content);
  fl_study_page_set_exportable (self, title == NULL);
}

void
fl_study_page_edit_site (FlStudyPage *self, int site, const char *const *keys, const double *values,
                         int n_values, const char *undo_label)
{
  FlDocument *document = fl_study_page_get_document (self);
  g_autoptr (FlTables) draft = fl_project_draft (fl_document_get_project (document));
  FlTable *sites = fl_tables_get (draft, FL_TABLE_SITES);
  int row = fl_table_find_name (sites, fl_study_page_get_plan (self)->scenario->sites[site].name);

  for (int i = 0; row >= 0 && i < n_values; i++)
    fl_table_put (sites, row, keys[i], values[i] > 0 ? fl_value_number (values[i]) : FL_BLANK);
  fl_document_commit_tables (document, draft, undo_label);
}

static void
export_to (gpointer owner, GFile *file)
{
  FlStudyPagePrivate *priv = fl_study_page_get_instance_private (owner);
  g_autoptr (GError) error = NULL;

  if (!priv->document || !gtk_widget_get_sensitive (priv->export_button))
    return;
  g_autoptr (GPtrArray) grids = FL_STUDY_PAGE_GET_CLASS (owner)->tabulate (owner);
  if (!fl_export_grids (grids, g_file_peek_path (file), FL_SHEETS_XLSX, &error))
    fl_show_error (owner, _ ("Could Not Export"), error->message);
}

static void
on_export_clicked (FlStudyPage *self)
{
  g_autofree char *name = g_strconcat (_ (FL_STUDY_PAGE_GET_CLASS (self)->file_name), ".xlsx", NULL);
  FlFileQuestion question = { .action = GTK_FILE_CHOOSER_ACTION_SAVE, .name = name };

  question.title = _ ("Save Results");
  question.filter_name = _ ("Workbooks");
  question.suffixes = (const char *const[]){ "xlsx", NULL };
  fl_ask_for_file (GTK_WIDGET (self), &question, export_to, G_OBJECT (self));
}

static gboolean
refresh_now (gpointer data)
{
  FlStudyPagePrivate *priv = fl_study_page_get_instance_private (data);

  priv->refresh_source = 0;
  gtk_widget_set_sensitive (GTK_WIDGET (priv->pages), !fl_document_is_busy (priv->document));
  if (!fl_document_is_busy (priv->document))
    FL_STUDY_PAGE_GET_CLASS (data)->refresh (data);
  return G_SOURCE_REMOVE;
}

/* Later, because the change may come from a control that the refresh sets. */
static void
queue_refresh (FlStudyPage *self)
{
  FlStudyPagePrivate *priv = fl_study_page_get_instance_private (self);

  if (priv->refresh_source == 0 && gtk_widget_get_mapped (GTK_WIDGET (self)))
    priv->refresh_source = g_idle_add_full (G_PRIORITY_HIGH, refresh_now, self, NULL);
}

static void
fl_study_page_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (fl_study_page_parent_class)->map (widget);
  queue_refresh (FL_STUDY_PAGE (widget));
}

static void
set_document (FlStudyPage *self, FlDocument *document)
{
  FlStudyPagePrivate *priv = fl_study_page_get_instance_private (self);

  priv->document = g_object_ref (document);
  g_signal_connect_object (document, "changed", G_CALLBACK (queue_refresh), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "busy-changed", G_CALLBACK (queue_refresh), self, G_CONNECT_SWAPPED);
}

static void
fl_study_page_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  FlStudyPagePrivate *priv = fl_study_page_get_instance_private (FL_STUDY_PAGE (object));

  if (id == PROP_DOCUMENT)
    set_document (FL_STUDY_PAGE (object), g_value_get_object (value));
  else if (id == PROP_INTRODUCTION)
    gtk_label_set_text (priv->introduction, g_value_get_string (value));
  else
    adw_bin_set_child (ADW_BIN (priv->body), g_value_get_object (value));
}

static void
fl_study_page_dispose (GObject *object)
{
  FlStudyPagePrivate *priv = fl_study_page_get_instance_private (FL_STUDY_PAGE (object));

  G_OBJECT_CLASS (fl_study_page_parent_class)->dispose (object);
  g_clear_handle_id (&priv->refresh_source, g_source_remove);
  g_clear_object (&priv->document);
}

static void
fl_study_page_class_init (FlStudyPageClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->set_property = fl_study_page_set_property;
  object_class->dispose = fl_study_page_dispose;
  widget_class->map = fl_study_page_map;
  g_object_class_install_property (object_class, PROP_INTRODUCTION,
                                   g_param_spec_string ("introduction", NULL, NULL, NULL, G_PARAM_WRITABLE));
  g_object_class_install_property (object_class, PROP_DOCUMENT,
                                   g_param_spec_object ("document", NULL, NULL, FL_TYPE_DOCUMENT,
                                                        G_PARAM_WRITABLE | G_PARAM_CONSTRUCT_ONLY));
  g_object_class_install_property (
      object_class, PROP_BODY, g_param_spec_object ("body", NULL, NULL, GTK_TYPE_WIDGET, G_PARAM_WRITABLE));

  g_type_ensure (FL_TYPE_CHART_VIEW);
  g_type_ensure (FL_TYPE_RESULT_TABLE);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/fairlead/Fairlead/ui/sea/study-page.ui");
  gtk_widget_class_bind_template_child_private (widget_class, FlStudyPage, export_button);
  gtk_widget_class_bind_template_child_private (widget_class, FlStudyPage, pages);
  gtk_widget_class_bind_template_child_private (widget_class, FlStudyPage, content);
  gtk_widget_class_bind_template_child_private (widget_class, FlStudyPage, introduction);
  gtk_widget_class_bind_template_child_private (widget_class, FlStudyPage, body);
  gtk_widget_class_bind_template_child_private (widget_class, FlStudyPage, empty);
  gtk_widget_class_bind_template_callback (widget_class, on_export_clicked);
}

static void
fl_study_page_init (FlStudyPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
