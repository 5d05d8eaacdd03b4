#include "tests/window/harness.h"

#include "app/application.h"
#include "tests/window/widgets.h"

#include <glib/gstdio.h>

#define PATIENCE_SECONDS 60
#define POLL_MS 10

static GtkApplication *application;
static GSubprocess *x_server;
static char *home;

static void
remove_contents (const char *folder)
{
  g_autoptr (GDir) entries = g_dir_open (folder, 0, NULL);
  const char *name;

  while (entries && (name = g_dir_read_name (entries)))
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);

      if (!g_file_test (path, G_FILE_TEST_IS_SYMLINK))
        remove_contents (path);
      g_remove (path);
    }
}

/* The server ends by itself when its last client has gone, so also after a failed test. */
static void
start_x_server (void)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GDataInputStream) output = NULL;
  g_autofree char *number = NULL;
  g_autofree char *display = NULL;

  x_server = g_subprocess_new (G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_SILENCE, &error,
                               "Xvfb", "-displayfd", "1", "-screen", "0", "1440x900x24", "-nolisten", "tcp",
                               "-terminate", NULL);
  g_assert_no_error (error);
  output = g_data_input_stream_new (g_subprocess_get_stdout_pipe (x_server));
  number = g_data_input_stream_read_line (output, NULL, NULL, &error);
  g_assert_nonnull (number);
  display = g_strconcat (":", number, NULL);
  g_setenv ("DISPLAY", display, TRUE);
}

static void
isolate (void)
{
  static const char *const settings[][2] = {
    { "GDK_BACKEND", "x11" },
    { "GSK_RENDERER", "cairo" },
    { "GDK_DEBUG", "gl-disable" },
    { "GTK_A11Y", "test" },
    { "GIO_USE_VFS", "local" },
    { "GSETTINGS_BACKEND", "memory" },
    { "ADW_DISABLE_PORTAL", "1" },
    { "LC_ALL", "C.UTF-8" },
    { "DBUS_SESSION_BUS_ADDRESS", "disabled:" },
    { "GIO_USE_VOLUME_MONITOR", "unix" },
    { "DBUS_SYSTEM_BUS_ADDRESS", "disabled:" },
  };
  static const char *const folders[] = { "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME",
                                         "XDG_STATE_HOME" };

  home = g_dir_make_tmp ("fairlead-home-XXXXXX", NULL);
  g_setenv ("HOME", home, TRUE);
  for (guint i = 0; i < G_N_ELEMENTS (folders); i++)
    g_unsetenv (folders[i]);
  for (guint i = 0; i < G_N_ELEMENTS (settings); i++)
    g_setenv (settings[i][0], settings[i][1], TRUE);
}

void
fl_test_window_init (int *argc, char ***argv)
{
  isolate ();
  g_test_init (argc, argv, NULL);
  start_x_server ();
  application = GTK_APPLICATION (fl_application_new ());
  g_application_set_flags (G_APPLICATION (application),
                           G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE);
  g_assert_true (g_application_register (G_APPLICATION (application), NULL, NULL));
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, "gtk-cursor-blink", FALSE,
                "gtk-font-name", "Cantarell 11", "gtk-recent-files-enabled", FALSE, NULL);
}

int
fl_test_window_run (void)
{
  int status = g_test_run ();

  remove_contents (home);
  g_rmdir (home);
  return status;
}

static void
close_windows (void)
{
  GtkWindow *window;

  while ((window = fl_test_top_window ()))
    {
      gtk_window_close (window);
      fl_test_settle ();
    }
}

static void
open_window (void)
{
  g_application_activate (G_APPLICATION (application));
  fl_test_wait_until (fl_test_top_window ());
  fl_test_settle ();
}

static void
run_test (gconstpointer test)
{
  open_window ();
  ((GTestFunc)test) ();
  close_windows ();
  remove_contents (home);
  /* GTK writes its list of recent files there a moment after a file chooser has closed. */
  g_mkdir_with_parents (g_get_user_data_dir (), 0700);
}

void
fl_test_window_add (const char *path, GTestFunc test)
{
  g_test_add_data_func (path, test, run_test);
}

FlWindow *
fl_test_window (void)
{
  return FL_WINDOW (gtk_application_get_active_window (application));
}

FlDocument *
fl_test_document (void)
{
  return fl_window_get_document (fl_test_window ());
}

const FlEvaluation *
fl_test_evaluation (void)
{
  return fl_document_get_evaluation (fl_test_document ());
}

void
fl_test_restart (void)
{
  close_windows ();
  open_window ();
}

void
fl_test_open (const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);

  g_application_open (G_APPLICATION (application), &file, 1, "");
  fl_test_settle ();
}

const char *
fl_test_path (const char *name)
{
  g_autofree char *path = g_build_filename (home, name, NULL);

  return g_intern_string (path);
}

static void
handle_pending (void)
{
  /* A run keeps the main loop busy for ever. */
  for (int i = 0; i < 100 && g_main_context_iteration (NULL, FALSE); i++)
    continue;
}

void
fl_test_wait_a_little (gint64 began, const char *reason)
{
  if (g_get_monotonic_time () - began > PATIENCE_SECONDS * (gint64)G_USEC_PER_SEC)
    {
      g_autofree char *labels = fl_test_list_labels ();

      g_error ("Gave up waiting for %s. On show:\n%s", reason, labels);
    }
  g_usleep (POLL_MS * 1000UL);
  handle_pending ();
}

static void
wait_for_frame (GtkWindow *window)
{
  g_autoptr (GtkWidget) kept = g_object_ref (GTK_WIDGET (window));
  g_autoptr (GdkFrameClock) clock = g_object_ref (gtk_widget_get_frame_clock (kept));
  gint64 frame = gdk_frame_clock_get_frame_counter (clock);

  gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
  fl_test_wait_until (!gtk_widget_get_mapped (kept) || gdk_frame_clock_get_frame_counter (clock) > frame);
}

void
fl_test_settle (void)
{
  gdk_display_sync (gdk_display_get_default ());
  handle_pending ();
  if (fl_test_top_window ())
    wait_for_frame (fl_test_top_window ());
}
