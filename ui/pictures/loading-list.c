#include "ui/pictures/loading-list.h"

#include "solver/model/format.h"
#include "ui/draw/deck-plan.h"

#include <glib/gi18n.h>

struct _FlLoadingList
{
  AdwBin parent_instance;

  GtkListView *list;
  GtkSingleSelection *selection;
  GtkStringList *lines;

  FlViewState *state;
  GArray *items;
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (FlLoadingList, fl_loading_list, ADW_TYPE_BIN)

static char *
describe_item (const FlScenario *scenario, int index, guint number)
{
  const FlItem *item = &scenario->items[index];
  const FlJob *job = &scenario->jobs[item->job];
  g_autofree char *weight = fl_format_amount (item->weight_t);
  g_autofree char *route =
      g_strdup_printf (job->kind == FL_JOB_DELIVERY ? _ ("To %s, %s t") : _ ("Backload from %s, %s t"),
                       scenario->sites[job->site].name, weight);

  return g_markup_printf_escaped ("<b>%u</b>\t%s\n\t<span alpha='70%%'>%s</span>", number, item->name, route);
}

int
fl_loading_list_show (FlLoadingList *self, FlViewState *state, int voyage)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_auto (GStrv) lines = NULL;
  guint n_old = g_list_model_get_n_items (G_LIST_MODEL (self->lines));
  gboolean same;

  g_set_object (&self->state, state);
  g_clear_pointer (&self->items, g_array_unref);
  if (voyage != FL_NONE)
    self->items = fl_deck_loading_order (fl_view_state_get_evaluation (state), voyage);
  for (guint i = 0; self->items && i < self->items->len; i++)
    {
      g_autofree char *line = describe_item (fl_view_state_get_evaluation (state)->scenario,
                                             g_array_index (self->items, int, i), i + 1);

      g_strv_builder_add (builder, line);
    }
  lines = g_strv_builder_end (builder);

  /* An unchanged list keeps its place. */
  same = g_strv_length (lines) == n_old;
  for (guint i = 0; same && i < n_old; i++)
    same = g_str_equal (lines[i], gtk_string_list_get_string (self->lines, i));
  self->updating = TRUE;
  if (!same)
    gtk_string_list_splice (self->lines, 0, n_old, (const char *const *)lines);
  self->updating = FALSE;
  return (int)g_strv_length (lines);
}

void
fl_loading_list_select (FlLoadingList *self, int item)
{
  guint position = GTK_INVALID_LIST_POSITION;

  for (guint i = 0; self->items && i < self->items->len; i++)
    if (g_array_index (self->items, int, i) == item)
      position = i;
  self->updating = TRUE;
  gtk_single_selection_set_selected (self->selection, position);
  self->updating = FALSE;
  if (position != GTK_INVALID_LIST_POSITION)
    gtk_widget_activate_action (GTK_WIDGET (self->list), "list.scroll-to-item", "u", position);
}

static void
on_selected (FlLoadingList *self)
{
  guint position = gtk_single_selection_get_selected (self->selection);

  if (!self->updating && self->items && position < self->items->len)
    fl_view_state_select_item (self->state, g_array_index (self->items, int, position));
}

static void
setup_row (FlLoadingList *self, GtkListItem *row)
{
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END, "margin-start", 6, NULL);
  PangoTabArray *tabs = pango_tab_array_new_with_positions (1, TRUE, PANGO_TAB_LEFT, 28);

  gtk_label_set_tabs (GTK_LABEL (label), tabs);
  pango_tab_array_free (tabs);
  gtk_widget_add_css_class (label, "caption");
  gtk_list_item_set_child (row, label);
}

static void
bind_row (FlLoadingList *self, GtkListItem *row)
{
  gtk_label_set_markup (GTK_LABEL (gtk_list_item_get_child (row)),
                        gtk_string_object_get_string (gtk_list_item_get_item (row)));
}

static void
fl_loading_list_dispose (GObject *object)
{
  g_clear_pointer (&FL_LOADING_LIST (object)->items, g_array_unref);
  g_clear_object (&FL_LOADING_LIST (object)->state);
  G_OBJECT_CLASS (fl_loading_list_parent_class)->dispose (object);
}

static void
fl_loading_list_class_init (FlLoadingListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fl_loading_list_dispose;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/fairlead/Fairlead/ui/pictures/loading-list.ui");
  gtk_widget_class_bind_template_child (widget_class, FlLoadingList, list);
  gtk_widget_class_bind_template_child (widget_class, FlLoadingList, selection);
  gtk_widget_class_bind_template_child (widget_class, FlLoadingList, lines);
  gtk_widget_class_bind_template_callback (widget_class, on_selected);
  gtk_widget_class_bind_template_callback (widget_class, setup_row);
  gtk_widget_class_bind_template_callback (widget_class, bind_row);
}

static void
fl_loading_list_init (FlLoadingList *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
