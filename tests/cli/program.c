#include "tests/cli/program.h"

#include "tests/support/scratch.h"

static GSubprocess *
start_cli_in (const char *locale, const char *command_line)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *whole = g_strconcat ("fairlead-cli ", command_line, NULL);
  g_auto (GStrv) words = NULL;
  g_assert_true (g_shell_parse_argv (whole, NULL, &words, NULL));
  g_autoptr (GPtrArray) argv = g_ptr_array_new ();
  g_ptr_array_add (argv, (char *)g_test_get_filename (G_TEST_BUILT, "..", "app", "fairlead-cli", NULL));
  for (char **word = words + 1; *word; word++)
    g_ptr_array_add (argv, g_str_equal (*word, "SAMPLE")
                               ? (char *)g_test_get_filename (G_TEST_DIST, "..", "data", "sample", NULL)
                           : g_str_equal (*word, "CLEAN")
                               ? (char *)g_test_get_filename (G_TEST_DIST, "fixtures", "clean", NULL)
                               : *word);
  g_ptr_array_add (argv, NULL);

  g_autoptr (GSubprocessLauncher) launcher =
      g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_MERGE);
  g_subprocess_launcher_set_cwd (launcher, scratch_path (""));
  g_subprocess_launcher_setenv (launcher, "LC_ALL", locale, TRUE);
  g_subprocess_launcher_unsetenv (launcher, "LANGUAGE");
  if (!g_str_equal (locale, "C"))
    g_subprocess_launcher_setenv (launcher, "LOCPATH", scratch_path (""), TRUE);
  g_subprocess_launcher_setenv (launcher, "XDG_CONFIG_HOME", scratch_path ("config"), TRUE);
  GSubprocess *process = g_subprocess_launcher_spawnv (launcher, (const char *const *)argv->pdata, &error);
  g_assert_no_error (error);
  return process;
}

GSubprocess *
start_cli (const char *command_line)
{
  return start_cli_in ("C", command_line);
}

const char *
finish_cli (GSubprocess *process, int status)
{
  char *output;
  g_assert_true (g_subprocess_communicate_utf8 (process, NULL, NULL, &output, NULL, NULL));
  g_test_queue_free (output);
  if (!g_subprocess_get_if_exited (process) || g_subprocess_get_exit_status (process) != status)
    g_error ("Wanted exit status %d, not wait status %d, after: %s", status,
             g_subprocess_get_status (process), output);
  return output;
}

const char *
run_cli_in (const char *locale, int status, const char *command_line)
{
  g_autoptr (GSubprocess) process = start_cli_in (locale, command_line);
  return finish_cli (process, status);
}

const char *
run_cli (int status, const char *command_line)
{
  return run_cli_in ("C", status, command_line);
}
