/* The files of a plan for the clean scenario. What is read must also be fit to be written. */
#include "data/import/read.h"
#include "data/plan/files.h"
#include "data/tables/convert.h"
#include "tests/fuzz/fuzz.h"

#include <glib/gstdio.h>

static const char *const names[] = { "schedule.csv", "deck.csv", "unserved.csv", "summary.csv", NULL };

static FlScenario *
read_scenario (void)
{
  g_autoptr (GFile) folder = g_file_new_for_path (FL_FUZZ_FOLDER "/../fixtures/clean");
  g_autoptr (FlProblems) problems = fl_problems_new ();
  g_autoptr (FlTables) tables = fl_read_tables (folder, problems, NULL, NULL);

  return fl_tables_to_scenario (tables, problems);
}

static void
write_file (const char *name, GBytes *contents, gpointer folder)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);

  if (g_strv_contains (names, name))
    g_file_set_contents_full (path, g_bytes_get_data (contents, NULL), (gssize)g_bytes_get_size (contents),
                              G_FILE_SET_CONTENTS_NONE, 0600, NULL);
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  static FlScenario *scenario;
  g_autofree char *folder = g_dir_make_tmp ("fairlead-fuzz-XXXXXX", NULL);
  g_autoptr (GPtrArray) mismatches = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) error = NULL;
  g_autoptr (FlEvaluation) plan = NULL;

  if (!scenario)
    scenario = read_scenario ();
  fl_fuzz_split (data, size, write_file, folder);
  plan = fl_plan_read_folder (scenario, folder, mismatches, &error);
  g_assert_true (!plan != !error);
  if (plan)
    g_ptr_array_unref (fl_plan_to_grids (plan));
  for (const char *const *name = names; *name; name++)
    {
      g_autofree char *path = g_build_filename (folder, *name, NULL);

      g_unlink (path);
    }
  g_rmdir (folder);
  return 0;
}
