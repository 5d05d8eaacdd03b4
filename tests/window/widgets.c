#include "tests/window/widgets.h"

#include "tests/window/harness.h"

typedef gboolean (*Matcher) (GtkWidget *widget, gconstpointer wanted);

GtkWindow *
fl_test_top_window (void)
{
  GListModel *windows = gtk_window_get_toplevels ();
  GtkWindow *top = NULL;

  for (guint i = 0; i < g_list_model_get_n_items (windows); i++)
    {
      g_autoptr (GtkWindow) window = g_list_model_get_item (windows, i);

      if (gtk_widget_get_mapped (GTK_WIDGET (window))
          && (!top || gtk_window_get_transient_for (top) != window))
        top = window;
    }
  return top;
}

static GtkWidget *
search (GtkWidget *widget, Matcher matches, gconstpointer wanted)
{
  if (!widget || !gtk_widget_get_mapped (widget))
    return NULL;
  if (matches (widget, wanted))
    return widget;
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child;
       child = gtk_widget_get_next_sibling (child))
    {
      GtkWidget *found = search (child, matches, wanted);

      if (found)
        return found;
    }
  return NULL;
}

static gboolean
has_type (GtkWidget *widget, gconstpointer type)
{
  return G_TYPE_CHECK_INSTANCE_TYPE (widget, *(const GType *)type);
}

static gboolean
has_name (GtkWidget *widget, gconstpointer pattern)
{
  const char *text =
      GTK_IS_LABEL (widget) ? gtk_label_get_text (GTK_LABEL (widget)) : gtk_widget_get_tooltip_text (widget);
  g_autofree char *mismatch = NULL;

  if (!gtk_widget_is_sensitive (widget) || GTK_IS_WINDOW (widget))
    return FALSE;
  if (text && g_pattern_match_simple (pattern, text))
    return TRUE;
  if (!gtk_test_accessible_has_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL))
    return FALSE;
  mismatch =
      gtk_test_accessible_check_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL, pattern);
  return mismatch == NULL;
}

static GtkWidget *
look_for_type (GType type)
{
  return search (GTK_WIDGET (fl_test_top_window ()), has_type, &type);
}

GtkWidget *
fl_test_look_for (const char *pattern)
{
  GtkWidget *in_menu = search (look_for_type (GTK_TYPE_POPOVER), has_name, pattern);

  return in_menu ? in_menu : search (GTK_WIDGET (fl_test_top_window ()), has_name, pattern);
}

GtkWidget *
fl_test_find (const char *pattern)
{
  gint64 began = g_get_monotonic_time ();
  GtkWidget *widget;

  while (!(widget = fl_test_look_for (pattern)) || gtk_widget_get_allocated_width (widget) == 0)
    fl_test_wait_a_little (began, pattern);
  return widget;
}

GtkWidget *
fl_test_find_type (GType type)
{
  fl_test_wait_until (look_for_type (type));
  return look_for_type (type);
}

static gboolean
list_label (GtkWidget *widget, gconstpointer text)
{
  if (GTK_IS_LABEL (widget))
    g_string_append_printf ((GString *)text, "%s\n", gtk_label_get_text (GTK_LABEL (widget)));
  return FALSE;
}

char *
fl_test_list_labels (void)
{
  GString *text = g_string_new (NULL);

  search (GTK_WIDGET (fl_test_top_window ()), list_label, text);
  return g_string_free (text, FALSE);
}

void
fl_test_save_picture (GtkWindow *window, const char *path)
{
  g_autoptr (GdkPaintable) paintable = gtk_widget_paintable_new (GTK_WIDGET (window));
  GtkSnapshot *snapshot = gtk_snapshot_new ();
  g_autoptr (GskRenderNode) node = NULL;
  g_autoptr (GdkTexture) texture = NULL;

  gtk_widget_queue_draw (GTK_WIDGET (window));
  fl_test_settle ();
  gdk_paintable_snapshot (paintable, snapshot, gdk_paintable_get_intrinsic_width (paintable),
                          gdk_paintable_get_intrinsic_height (paintable));
  node = gtk_snapshot_free_to_node (snapshot);
  texture = gsk_renderer_render_texture (gtk_native_get_renderer (GTK_NATIVE (window)), node, NULL);
  g_assert_true (gdk_texture_save_to_png (texture, path));
}
