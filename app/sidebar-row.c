#include "app/sidebar-row.h"

#include "solver/model/format.h"

#include <glib/gi18n.h>

struct _FlSidebarRow
{
  GtkListBoxRow parent_instance;

  GtkImage *icon;
  GtkLabel *title, *subtitle, *count;
  GtkWidget *warning, *menu_button;

  const FlPage *page;
  gint64 plan_id;
};

G_DEFINE_FINAL_TYPE (FlSidebarRow, fl_sidebar_row, GTK_TYPE_LIST_BOX_ROW)

static void
fl_sidebar_row_class_init (FlSidebarRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, "/org/fairlead/Fairlead/sidebar-row.ui");
  gtk_widget_class_bind_template_child (widget_class, FlSidebarRow, icon);
  gtk_widget_class_bind_template_child (widget_class, FlSidebarRow, title);
  gtk_widget_class_bind_template_child (widget_class, FlSidebarRow, subtitle);
  gtk_widget_class_bind_template_child (widget_class, FlSidebarRow, count);
  gtk_widget_class_bind_template_child (widget_class, FlSidebarRow, warning);
  gtk_widget_class_bind_template_child (widget_class, FlSidebarRow, menu_button);
}

static void
fl_sidebar_row_init (FlSidebarRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

FlSidebarRow *
fl_sidebar_row_new (const FlPage *page)
{
  FlSidebarRow *self = g_object_new (FL_TYPE_SIDEBAR_ROW, NULL);

  self->page = page;
  if (page)
    {
      gtk_image_set_from_icon_name (self->icon, page->icon);
      gtk_label_set_text (self->title, fl_page_get_label (page));
    }
  return self;
}

const FlPage *
fl_sidebar_row_get_page (FlSidebarRow *self)
{
  return self->page;
}

gint64
fl_sidebar_row_get_plan_id (FlSidebarRow *self)
{
  return self->plan_id;
}

void
fl_sidebar_row_show_table (FlSidebarRow *self, FlProject *project)
{
  const FlProblems *problems = fl_project_get_problems (project);
  int n_rows = fl_tables_get (fl_project_get_tables (project), self->page->table)->n_rows;
  g_autofree char *count = fl_format_number (n_rows, 0);
  gboolean mistaken = FALSE;

  for (int i = 0; i < problems->n_items; i++)
    mistaken |= problems->items[i].table == self->page->table;
  gtk_label_set_text (self->count, count);
  gtk_widget_set_visible (GTK_WIDGET (self->count), n_rows > 0 && self->page->table != FL_TABLE_SETTINGS);
  gtk_widget_set_visible (self->warning, mistaken);
}

static char *
describe_plan (FlDocument *document, const FlPlanInfo *info)
{
  if (info->out_of_date)
    return g_strdup (_ ("Out of date"));
  return fl_format_money (&fl_document_get_scenario (document)->settings, info->cost);
}

void
fl_sidebar_row_show_plan (FlSidebarRow *self, FlDocument *document, const FlPlanInfo *info)
{
  gboolean busy = fl_document_is_busy (document);
  g_autofree char *subtitle = info ? describe_plan (document, info) : g_strdup ("");

  self->plan_id = info ? info->id : 0;
  gtk_image_set_from_icon_name (self->icon, info && info->issued ? "fl-star-symbolic" : "fl-plan-symbolic");
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->icon), info && info->issued ? _ ("Issued") : NULL);
  gtk_label_set_text (self->title, info ? info->name : busy ? _ ("Planning…") : _ ("No plan yet"));
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->title), info ? info->name : NULL);
  gtk_label_set_text (self->subtitle, subtitle);
  gtk_widget_set_visible (GTK_WIDGET (self->subtitle), info != NULL);
  gtk_widget_set_visible (self->menu_button, info && !busy && info == fl_document_get_plan_info (document));
  gtk_widget_set_sensitive (GTK_WIDGET (self), !(info && busy));
}
