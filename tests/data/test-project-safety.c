/* No lost work: crashes, full disks, other programs, and files that are not what they seem. */
#include "data/project/database.h"
#include "data/sample.h"
#include "data/tables/edit.h"
#include "tests/data/example.h"
#include "tests/support/scratch.h"

#include <glib/gstdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define NAME "week.fairlead"

static FlProject *
planned_project (void)
{
  g_autoptr (FlTables) tables = example_tables ();
  FlProject *project = new_project (NAME, tables);
  g_autoptr (FlEvaluation) plan = quick_plan (fl_project_get_scenario (project));
  g_assert_cmpint (fl_project_add_plan (project, "First", plan, NULL), ==, 1);
  return project;
}

static void
tamper (const char *sql)
{
  sqlite3 *db;
  g_assert_cmpint (sqlite3_open (scratch_path (NAME), &db), ==, SQLITE_OK);
  g_assert_cmpint (sqlite3_exec (db, sql, NULL, NULL, NULL), ==, SQLITE_OK);
  sqlite3_close (db);
}

static void
assert_refused (FlProjectError code)
{
  g_autoptr (GBytes) before = scratch_read_bytes (NAME);
  g_autoptr (GError) error = NULL;
  g_assert_null (fl_project_open (scratch_path (NAME), &error));
  g_assert_error (error, FL_PROJECT_ERROR, (int)code);
  assert_contains (error->message, NAME);
  g_autoptr (GBytes) after = scratch_read_bytes (NAME);
  g_assert_true (g_bytes_equal (before, after));
}

/* Edits, imports and plans by turns, each the same in every process. */
static gboolean
take_step (FlProject *project, int step, const FlTables *sample, const FlEvaluation *plan)
{
  g_autoptr (FlTables) draft = fl_project_draft (project);
  g_autoptr (FlProblems) problems = fl_problems_new ();
  g_autoptr (GRand) random = g_rand_new_with_seed (step);
  g_autofree char *name = fl_project_fresh_plan_name (project, NULL);
  if (step % 3 == 1)
    return fl_project_add_plan (project, name, plan, NULL) != 0;
  if (step % 3 == 0)
    fl_tables_merge (draft, sample, FL_MERGE_REPLACE, problems);
  else
    for (int i = 0; i < 60; i++)
      random_edit (draft, random);
  return fl_project_commit (project, draft, "Step", NULL);
}

typedef struct
{
  FlTables *tables;
  guint n_plans;
  double cost;
} State;

static State
state_of (FlProject *project)
{
  guint n_plans = fl_project_get_plans (project)->len;
  g_autoptr (FlEvaluation) plan = n_plans ? fl_project_load_plan (project, n_plans, NULL) : NULL;
  return (State){ fl_project_draft (project), n_plans, plan ? plan->cost.total + plan->faults->len : 0 };
}

static gboolean
is_same_state (State first, State second)
{
  return first.n_plans == second.n_plans && first.cost == second.cost
         && fl_tables_equal (first.tables, second.tables);
}

#define N_STEPS 6

/* Kills a child some time after it has finished `least` steps, and returns how many it finished. */
static int
work_until_killed (const FlTables *sample, const FlEvaluation *plan, int least, gulong delay_us)
{
  int ends[2], finished = 0;
  char mark = '.';
  g_assert_no_errno (pipe (ends));
  pid_t child = fork ();
  if (child == 0)
    {
      FlProject *project = fl_project_open (scratch_path (NAME), NULL);
      for (int step = 0; step < N_STEPS; step++)
        if (write (ends[1], &mark, 1) != 1 || !take_step (project, step, sample, plan))
          break;
      _exit (write (ends[1], &mark, 1) != 1);
    }
  close (ends[1]);
  while (read (ends[0], &mark, 1) == 1)
    if (finished++ == least)
      {
        g_usleep (delay_us);
        kill (child, SIGKILL);
      }
  waitpid (child, NULL, 0);
  close (ends[0]);
  return finished - 1;
}

static void
test_killed (void)
{
  g_autoptr (FlTables) sample = fl_sample_tables ();
  g_autoptr (FlProject) model = new_project ("model.fairlead", sample);
  g_autoptr (FlEvaluation) plan = quick_plan (fl_project_get_scenario (model));
  g_clear_object (&model);
  model = new_project ("model.fairlead", NULL);
  State states[N_STEPS + 1] = { state_of (model) };
  gint64 took[N_STEPS];
  for (int step = 0; step < N_STEPS; step++)
    {
      gint64 began = g_get_monotonic_time ();
      g_assert_true (take_step (model, step, sample, plan));
      took[step] = g_get_monotonic_time () - began;
      states[step + 1] = state_of (model);
    }

  g_autoptr (GRand) random = g_rand_new_with_seed (10);
  for (int round = 0; round < (g_test_slow () ? 1000 : 24); round++)
    {
      g_object_unref (new_project (NAME, NULL));
      int step = round % N_STEPS;
      int finished =
          work_until_killed (sample, plan, step, (gulong)(g_rand_double (random) * (double)took[step]));
      g_autoptr (GError) error = NULL;
      g_autoptr (FlProject) survivor = fl_project_open (scratch_path (NAME), &error);
      g_assert_no_error (error);
      State state = state_of (survivor);
      g_assert_true (is_same_state (state, states[finished])
                     || is_same_state (state, states[MIN (finished + 1, N_STEPS)]));
      fl_tables_free (state.tables);
    }
  for (int step = 0; step <= N_STEPS; step++)
    fl_tables_free (states[step].tables);
}

static void
test_disk_full (void)
{
  g_autoptr (FlProject) project = planned_project ();
  g_autoptr (FlTables) before = fl_project_draft (project);
  g_autoptr (FlTables) sample = fl_sample_tables ();
  g_autoptr (GError) error = NULL;
  GStatBuf status;
  struct rlimit roomy;
  g_assert_no_errno (g_stat (scratch_path (NAME), &status));
  g_assert_no_errno (getrlimit (RLIMIT_FSIZE, &roomy));
  (void)signal (SIGXFSZ, SIG_IGN);

  g_assert_no_errno (setrlimit (RLIMIT_FSIZE, &(struct rlimit){ status.st_size, roomy.rlim_max }));
  gboolean saved = fl_project_commit (project, sample, "Import", &error);
  FlProject *replaced = fl_project_create (scratch_path ("other.fairlead"), sample, NULL);
  g_assert_no_errno (setrlimit (RLIMIT_FSIZE, &roomy));

  g_assert_false (saved || replaced);
  g_assert_error (error, FL_PROJECT_ERROR, FL_PROJECT_ERROR_DISK_FULL);
  g_assert_false (g_file_test (scratch_path ("other.fairlead"), G_FILE_TEST_EXISTS));
  g_assert_true (fl_tables_equal (fl_project_get_tables (project), before));
  g_autoptr (FlProject) reader = fl_project_open_read_only (scratch_path (NAME), NULL);
  g_assert_true (fl_tables_equal (fl_project_get_tables (reader), before));
  g_assert_true (fl_project_commit (project, sample, "Import", NULL));
}

static void
test_read_only (void)
{
  g_object_unref (planned_project ());
  g_assert_no_errno (g_chmod (scratch_path (NAME), 0444));
  assert_refused (FL_PROJECT_ERROR_READ_ONLY);

  g_autoptr (GError) error = NULL;
  g_autoptr (FlProject) project = fl_project_open_read_only (scratch_path (NAME), NULL);
  g_assert_false (change_cell (project, FL_TABLE_VESSELS, 0, "speed", fl_value_number (9), &error));
  g_assert_error (error, FL_PROJECT_ERROR, FL_PROJECT_ERROR_READ_ONLY);
  g_assert_null (fl_project_create (scratch_path (NAME), NULL, NULL));
  g_assert_true (fl_project_save_copy (project, scratch_path ("copy.fairlead"), NULL));
  g_autoptr (FlProject) copy = fl_project_open (scratch_path ("copy.fairlead"), NULL);
  g_assert_true (fl_tables_equal (fl_project_get_tables (copy), fl_project_get_tables (project)));
  g_assert_nonnull (fl_project_find_plan (copy, "First"));
}

static void
test_second_fairlead (void)
{
  g_autoptr (FlProject) first = planned_project ();
  g_autoptr (GError) error = NULL;
  assert_refused (FL_PROJECT_ERROR_IN_USE);
  g_assert_null (fl_project_create (scratch_path (NAME), NULL, &error));
  g_assert_error (error, FL_PROJECT_ERROR, FL_PROJECT_ERROR_IN_USE);

  g_autoptr (FlProject) reader = fl_project_open_read_only (scratch_path (NAME), NULL);
  g_assert_nonnull (reader);
  g_assert_true (change_cell (first, FL_TABLE_VESSELS, 0, "speed", fl_value_number (9), NULL));
  g_clear_object (&first);
  g_autoptr (FlProject) second = fl_project_open (scratch_path (NAME), NULL);
  g_assert_cmpstr (cell_text (fl_project_get_tables (second), FL_TABLE_VESSELS, "Atobá", "speed"), ==, "9");
}

static void
test_moved_away (void)
{
  g_autoptr (FlProject) project = planned_project ();
  g_autoptr (GError) error = NULL;
  g_assert_no_errno (g_unlink (scratch_path (NAME)));
  g_assert_false (change_cell (project, FL_TABLE_VESSELS, 0, "speed", fl_value_number (9), &error));
  g_assert_error (error, FL_PROJECT_ERROR, FL_PROJECT_ERROR_NOT_FOUND);
  g_assert_true (fl_project_save_copy (project, scratch_path ("rescued.fairlead"), NULL));
}

static void
test_foreign (void)
{
  scratch_write (NAME, "name,kind\nMacaé,base\n");
  assert_refused (FL_PROJECT_ERROR_FOREIGN);
  scratch_write (NAME, "");
  assert_refused (FL_PROJECT_ERROR_FOREIGN);
  tamper ("CREATE TABLE songs (title)");
  assert_refused (FL_PROJECT_ERROR_FOREIGN);
}

static void
test_newer (void)
{
  g_object_unref (planned_project ());
  tamper ("PRAGMA user_version = 1000");
  assert_refused (FL_PROJECT_ERROR_NEWER);
}

static void
test_forged (void)
{
  static const char *const forgeries[] = {
    "CREATE TRIGGER t AFTER INSERT ON sites BEGIN DELETE FROM orders; END",
    ("DROP TABLE memory; CREATE VIEW memory AS WITH r (key, text) AS (SELECT 1, 1 UNION ALL SELECT * FROM r)"
     " SELECT * FROM r"),
    "ALTER TABLE vessels DROP COLUMN speed",
    "UPDATE orders SET site = 999",
    "UPDATE sites SET kind = 'island'",
    "UPDATE sites SET name = 'Twin'",
    "UPDATE sites SET name = CAST (x'ff' AS TEXT) || id",
    "UPDATE items SET length_m = 1e300",
    "UPDATE orders SET due = 'soon'",
    "UPDATE vessels SET end_word = 'nowhere'",
    "UPDATE class_tasks SET value = 2000000000",
    "UPDATE class_tasks SET member = '-1'",
    "UPDATE tank_vessels SET member = ''",
    "UPDATE closures SET id = 9223372036854775807",
  };
  for (gsize i = 0; i < G_N_ELEMENTS (forgeries); i++)
    {
      g_test_message ("%s", forgeries[i]);
      g_object_unref (planned_project ());
      tamper (forgeries[i]);
      assert_refused (FL_PROJECT_ERROR_DAMAGED);
    }
  g_object_unref (planned_project ());
  tamper ("WITH r (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM r LIMIT 2001) INSERT INTO tasks (name) SELECT "
          "n FROM r");
  assert_refused (FL_PROJECT_ERROR_TOO_LARGE);
}

static void
test_damaged (void)
{
  g_object_unref (planned_project ());
  g_autoptr (GBytes) whole = scratch_read_bytes (NAME);
  g_autoptr (GRand) random = g_rand_new_with_seed (3);
  gsize size = g_bytes_get_size (whole);
  g_assert_no_errno (truncate (scratch_path (NAME), (off_t)size / 2));
  assert_refused (FL_PROJECT_ERROR_DAMAGED);

  for (int round = 0; round < (g_test_slow () ? 50000 : 200); round++)
    {
      g_autofree guint8 *bytes = g_memdup2 (g_bytes_get_data (whole, NULL), size);
      for (int n = g_rand_int_range (random, 1, 4); n > 0;)
        {
          guint8 *byte = &bytes[g_rand_int_range (random, 0, (int)size)];
          if (*byte && n--)
            *byte = (guint8)g_rand_int (random);
        }
      g_assert_true (
          g_file_set_contents_full (scratch_path (NAME), (char *)bytes, (gssize)size, 0, 0600, NULL));
      g_autoptr (GError) error = NULL;
      g_autoptr (FlProject) project = fl_project_open_read_only (scratch_path (NAME), &error);
      g_autoptr (FlEvaluation) plan = project ? fl_project_load_plan (project, 1, &error) : NULL;
      g_assert_true (plan || error->domain == FL_PROJECT_ERROR);
    }
}

static void
test_upgrade (void)
{
  g_object_unref (planned_project ());
  tamper ("ALTER TABLE sites DROP COLUMN berths; DROP TABLE memory; PRAGMA user_version = 0");
  g_autoptr (GBytes) old = scratch_read_bytes (NAME);
  g_autoptr (FlTables) expected = example_tables ();
  set_cells (expected, FL_TABLE_SITES, 0, "berths=");
  g_autoptr (GError) error = NULL;

  g_autoptr (FlProject) reader = fl_project_open_read_only (scratch_path (NAME), &error);
  g_assert_no_error (error);
  g_assert_true (fl_tables_equal (fl_project_get_tables (reader), expected));
  g_autoptr (FlProject) project = fl_project_open (scratch_path (NAME), &error);
  g_assert_no_error (error);
  g_assert_true (fl_tables_equal (fl_project_get_tables (project), expected));
  g_autoptr (FlEvaluation) plan = fl_project_load_plan (project, 1, NULL);
  g_assert_cmpint (plan->n_unserved, ==, 0);
  g_autoptr (GBytes) backup = scratch_read_bytes (NAME ".v0.backup");
  g_assert_true (g_bytes_equal (backup, old));
}

static void
test_version_1 (void)
{
  g_autoptr (GFile) frozen =
      g_file_new_for_path (g_test_get_filename (G_TEST_DIST, "fixtures", "version-1.fairlead", NULL));
  g_autoptr (GFile) copy = g_file_new_for_path (scratch_path (NAME));
  g_autoptr (GError) error = NULL;
  g_assert_true (g_file_copy (frozen, copy, G_FILE_COPY_TARGET_DEFAULT_PERMS, NULL, NULL, NULL, NULL));
  g_autoptr (FlProject) project = fl_project_open (scratch_path (NAME), &error);
  g_assert_no_error (error);

  g_autoptr (FlTables) expected = example_tables ();
  g_assert_true (fl_tables_equal (fl_project_get_tables (project), expected));
  g_autofree char *note = fl_project_recall (project, "note");
  g_assert_cmpstr (note, ==, "kept");
  const FlPlanInfo *info = fl_project_find_plan (project, "Issued");
  g_assert_true (info->issued);
  g_autoptr (FlEvaluation) plan = fl_project_load_plan (project, info->id, NULL);
  g_assert_true (fl_evaluation_is_valid (plan));
  g_assert_cmpfloat_with_epsilon (plan->cost.total, 11034.48, 0.01);
  g_assert_cmpfloat (plan->plan->frozen_until, ==, 12);
  g_assert_true (plan->plan->voyages[0].pinned);
  g_assert_cmpint (plan->plan->voyages[1].stops[0].pins, ==, FL_PIN_VESSEL | FL_PIN_START);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/project-safety/killed", test_killed);
  g_test_add_func ("/project-safety/disk-full", test_disk_full);
  g_test_add_func ("/project-safety/read-only", test_read_only);
  g_test_add_func ("/project-safety/second-fairlead", test_second_fairlead);
  g_test_add_func ("/project-safety/moved-away", test_moved_away);
  g_test_add_func ("/project-safety/foreign", test_foreign);
  g_test_add_func ("/project-safety/newer", test_newer);
  g_test_add_func ("/project-safety/forged", test_forged);
  g_test_add_func ("/project-safety/damaged", test_damaged);
  g_test_add_func ("/project-safety/upgrade", test_upgrade);
  g_test_add_func ("/project-safety/version-1", test_version_1);
  return g_test_run ();
}
