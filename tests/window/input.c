#include "tests/window/input.h"

#include "tests/window/harness.h"
#include "tests/window/widgets.h"

#include <gdk/x11/gdkx.h>

#define DRAG_STEPS 6

static double pointer_x, pointer_y;

static void
on_exited (GObject *process, GAsyncResult *result, gpointer done)
{
  g_assert_true (g_subprocess_wait_check_finish (G_SUBPROCESS (process), result, NULL));
  *(gboolean *)done = TRUE;
}

static void
xdotool (const char *const *arguments)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GSubprocess) process = g_subprocess_newv (arguments, G_SUBPROCESS_FLAGS_NONE, &error);
  gboolean done = FALSE;

  g_assert_no_error (error);
  g_subprocess_wait_check_async (process, NULL, on_exited, &done);
  fl_test_wait_until (done);
  fl_test_settle ();
}

#define XDOTOOL(...) xdotool ((const char *const[]){ "xdotool", __VA_ARGS__, NULL })

static char *
window_id (GtkNative *native)
{
  return g_strdup_printf ("%lu", gdk_x11_surface_get_xid (gtk_native_get_surface (native)));
}

/* There is no window manager to hand out the focus. */
static void
focus_top_window (void)
{
  GtkWindow *window = fl_test_top_window ();
  g_autofree char *id = window_id (GTK_NATIVE (window));

  if (!gtk_window_is_active (window))
    XDOTOOL ("windowfocus", id);
}

/* From a point of the widget to one of its X window. */
static void
locate (GtkWidget *widget, double *x, double *y)
{
  GtkNative *native = gtk_widget_get_native (widget);
  double left, top;

  gtk_widget_translate_coordinates (widget, GTK_WIDGET (native), *x, *y, x, y);
  gtk_native_get_surface_transform (native, &left, &top);
  *x += left;
  *y += top;
}

void
fl_test_move_pointer (GtkWidget *widget, double x, double y)
{
  g_autofree char *id = window_id (gtk_widget_get_native (widget));
  char across[16], down[16];

  locate (widget, &x, &y);
  pointer_x = x;
  pointer_y = y;
  g_snprintf (across, sizeof across, "%d", (int)x);
  g_snprintf (down, sizeof down, "%d", (int)y);
  XDOTOOL ("mousemove", "--window", id, across, down);
}

void
fl_test_click_button (int button)
{
  XDOTOOL ("click", "--delay", "0", button == 1 ? "1" : "3");
}

void
fl_test_click (const char *pattern)
{
  GtkWidget *widget;

  fl_test_find (pattern);
  focus_top_window ();
  widget = fl_test_find (pattern);
  fl_test_move_pointer (widget, gtk_widget_get_width (widget) / 2.0, gtk_widget_get_height (widget) / 2.0);
  fl_test_click_button (1);
}

void
fl_test_drag_to (GtkWidget *widget, double x, double y)
{
  double from_x = pointer_x, from_y = pointer_y, to_x = x, to_y = y;

  locate (widget, &to_x, &to_y);
  XDOTOOL ("mousedown", "1");
  for (int left = DRAG_STEPS - 1; left >= 0; left--)
    {
      fl_test_move_pointer (widget, x + (from_x - to_x) * left / DRAG_STEPS,
                            y + (from_y - to_y) * left / DRAG_STEPS);
      /* A drag does not begin within a tenth of a second of the press. */
      g_usleep (G_USEC_PER_SEC / 20);
    }
  fl_test_settle ();
  XDOTOOL ("mouseup", "1");
}

void
fl_test_type (const char *text)
{
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);

  for (int i = 0; lines[i]; i++)
    {
      if (i > 0)
        fl_test_press ("Return");
      if (!*lines[i])
        continue;
      focus_top_window ();
      XDOTOOL ("type", "--delay", "4", "--", lines[i]);
    }
}

void
fl_test_press (const char *key)
{
  focus_top_window ();
  XDOTOOL ("key", key);
}

static gboolean
is_chosen (GtkFileChooser *chooser, GFile *wanted)
{
  g_autoptr (GFile) file = gtk_file_chooser_get_file (chooser);

  return file && g_file_equal (file, wanted);
}

void
fl_test_choose_file (const char *path)
{
  GtkFileChooser *chooser = GTK_FILE_CHOOSER (fl_test_find_type (GTK_TYPE_FILE_CHOOSER_DIALOG));
  g_autoptr (GFile) file = g_file_new_for_path (path);

  if (gtk_file_chooser_get_action (chooser) == GTK_FILE_CHOOSER_ACTION_SAVE)
    gtk_file_chooser_set_current_name (chooser, path);
  else
    gtk_file_chooser_set_file (chooser, file, NULL);
  fl_test_wait_until (is_chosen (chooser, file));
  gtk_dialog_response (GTK_DIALOG (chooser), GTK_RESPONSE_ACCEPT);
  fl_test_wait_until (!GTK_IS_FILE_CHOOSER (fl_test_top_window ()));
  fl_test_settle ();
}
