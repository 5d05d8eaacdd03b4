#include "app/sidebar.h"

#include "app/sidebar-row.h"

#include <glib/gi18n.h>

struct _FlSidebar
{
  AdwBin parent_instance;

  GtkListBox *list;
  FlDocument *document;
  const FlPage *page; /* on show; NULL for a plan */
  int first_plan_row, n_plan_rows;
};

G_DEFINE_FINAL_TYPE (FlSidebar, fl_sidebar, ADW_TYPE_BIN)

static FlSidebarRow *
row_at (FlSidebar *self, int index)
{
  return FL_SIDEBAR_ROW (gtk_list_box_get_row_at_index (self->list, index));
}

static FlSection
section_of (GtkListBoxRow *row)
{
  const FlPage *page = fl_sidebar_row_get_page (FL_SIDEBAR_ROW (row));

  return page ? page->section : FL_SECTION_PLANS;
}

static void
update_header (GtkListBoxRow *row, GtkListBoxRow *before, gpointer data)
{
  const char *titles[] = { _ ("Data"), _ ("Plans"), _ ("Studies") };

  if (before && section_of (before) == section_of (row))
    gtk_list_box_row_set_header (row, NULL);
  else if (!gtk_list_box_row_get_header (row))
    gtk_list_box_row_set_header (
        row, g_object_new (GTK_TYPE_LABEL, "label", titles[section_of (row)], "xalign", 0.0, "css-classes",
                           (const char *[]){ "caption-heading", "dim-label", NULL }, NULL));
}

static void
mark_current_row (FlSidebar *self)
{
  const FlPlanInfo *info = fl_document_get_plan_info (self->document);
  gint64 plan_id = info && !self->page && !fl_document_is_busy (self->document) ? info->id : 0;
  FlSidebarRow *row;

  for (int i = 0; (row = row_at (self, i)); i++)
    if (fl_sidebar_row_get_page (row) == self->page && fl_sidebar_row_get_plan_id (row) == plan_id)
      gtk_list_box_select_row (self->list, GTK_LIST_BOX_ROW (row));
}

static void
update (FlSidebar *self)
{
  FlProject *project = fl_document_get_project (self->document);
  const GPtrArray *plans = fl_project_get_plans (project);
  int n_plans = (int)plans->len;
  int n_rows =
      n_plans + (fl_document_is_busy (self->document) || !fl_document_get_plan_info (self->document));

  for (int i = 0; i < self->first_plan_row; i++)
    fl_sidebar_row_show_table (row_at (self, i), project);
  while (self->n_plan_rows < n_rows)
    gtk_list_box_insert (self->list, GTK_WIDGET (fl_sidebar_row_new (NULL)),
                         self->first_plan_row + self->n_plan_rows++);
  while (self->n_plan_rows > n_rows)
    gtk_list_box_remove (self->list, GTK_WIDGET (row_at (self, self->first_plan_row + --self->n_plan_rows)));
  for (int i = 0; i < n_rows; i++)
    fl_sidebar_row_show_plan (row_at (self, self->first_plan_row + i), self->document,
                              i < n_plans ? g_ptr_array_index (plans, i) : NULL);
  mark_current_row (self);
}

static void
on_row_activated (FlSidebar *self, FlSidebarRow *row)
{
  const FlPage *page = fl_sidebar_row_get_page (row);

  if (fl_sidebar_row_get_plan_id (row))
    fl_document_show_plan (self->document, fl_sidebar_row_get_plan_id (row));
  gtk_widget_activate_action (GTK_WIDGET (self), "project.show-page", "s",
                              page ? page->name : FL_PLAN_PAGE_NAME);
}

static gboolean
fl_sidebar_grab_focus (GtkWidget *widget)
{
  GtkListBoxRow *row = gtk_list_box_get_selected_row (FL_SIDEBAR (widget)->list);

  return row && gtk_widget_grab_focus (GTK_WIDGET (row));
}

static void
fl_sidebar_finalize (GObject *object)
{
  g_clear_object (&FL_SIDEBAR (object)->document);
  G_OBJECT_CLASS (fl_sidebar_parent_class)->finalize (object);
}

static void
fl_sidebar_class_init (FlSidebarClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = fl_sidebar_finalize;
  GTK_WIDGET_CLASS (klass)->grab_focus = fl_sidebar_grab_focus;
}

static void
fl_sidebar_init (FlSidebar *self)
{
  int n_pages;
  const FlPage *pages = fl_pages (&n_pages);

  self->list = GTK_LIST_BOX (gtk_list_box_new ());
  gtk_widget_add_css_class (GTK_WIDGET (self->list), "navigation-sidebar");
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->list), GTK_ACCESSIBLE_PROPERTY_LABEL, _ ("Pages"),
                                  -1);
  gtk_list_box_set_header_func (self->list, update_header, NULL, NULL);
  g_signal_connect_object (self->list, "row-activated", G_CALLBACK (on_row_activated), self,
                           G_CONNECT_SWAPPED);
  for (int i = 0; i < n_pages; i++)
    {
      gtk_list_box_append (self->list, GTK_WIDGET (fl_sidebar_row_new (&pages[i])));
      self->first_plan_row += pages[i].section == FL_SECTION_DATA;
    }
  adw_bin_set_child (ADW_BIN (self), g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->list, "vexpand",
                                                   TRUE, "hscrollbar-policy", GTK_POLICY_NEVER, NULL));
}

void
fl_sidebar_set_document (FlSidebar *self, FlDocument *document)
{
  self->document = g_object_ref (document);
  g_signal_connect_object (document, "changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "busy-changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  update (self);
}

void
fl_sidebar_mark_page (FlSidebar *self, const char *name)
{
  self->page = fl_page_find (name);
  mark_current_row (self);
}
