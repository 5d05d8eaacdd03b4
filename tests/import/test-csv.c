#include "data/formats/csv.h"
#include "tests/support/scratch.h"

#include <signal.h>
#include <sys/resource.h>

/* "1:a|b 2:c|d" for two rows, or the message of a refusal. */
static char *
read_bytes (const char *data, gsize length)
{
  g_autoptr (GBytes) bytes = g_bytes_new (data, length);
  g_autoptr (GError) error = NULL;
  g_autoptr (FlGrid) grid = fl_csv_read_bytes ("t.csv", bytes, &error);
  GString *text = g_string_new (error ? error->message : "");

  for (int row = 0; grid && row < fl_grid_n_rows (grid); row++)
    {
      g_string_append_printf (text, "%s%d:", row ? " " : "", fl_grid_row_number (grid, row));
      for (int column = 0; column < fl_grid_row_length (grid, row); column++)
        g_string_append_printf (text, "%s%s", column ? "|" : "", fl_grid_text (grid, row, column));
    }
  return g_string_free (text, FALSE);
}

#define assert_reads(literal, expected)                                                                      \
  G_STMT_START                                                                                               \
  {                                                                                                          \
    g_autofree char *result = read_bytes (literal, sizeof (literal) - 1);                                    \
    assert_contains (result, expected);                                                                      \
  }                                                                                                          \
  G_STMT_END

static void
test_encodings (void)
{
  assert_reads ("\xef\xbb\xbf"
                "a,ç",
                "1:a|ç");
  assert_reads ("a\xe7\xe3o,\x80", "1:ação|€");
  assert_reads ("\xff\xfe"
                "a\0\t\0\xe7\0",
                "1:a|ç");
  assert_reads ("\0a\0;\0\xe7", "1:a|ç");
  assert_reads ("é,b\nMaca\xe9,c", "line 1: the text is in an unknown or mixed encoding");
  assert_reads ("a,b\nMaca\x82,c", "line 2: the text is in an unknown");
  assert_reads ("a,\xd2\xee\xf2\xe0", "unknown");
  assert_reads ("name,kind\nab\0c,rig", "not a text file");
}

static void
test_separators (void)
{
  assert_reads ("Week 11, Campos, Brazil\na;b\n1,5;2,5", "1:Week 11, Campos, Brazil 2:a|b 3:1,5|2,5");
  assert_reads ("a,b\nx,1;2;3\ny,4;5;6", "2:x|1;2;3");
  assert_reads ("Draft; do not send\na,b\n1,2\n3,4", "3:1|2");
  assert_reads ("sep=;\r\na,b;c", "1:a,b|c");
}

static void
test_quotes_and_rows (void)
{
  assert_reads ("a,b\r\n\r\n,\r\n\"x\ny\", \"5\"\" pipe\"\rc,6\" pipe", "1:a|b 4:x\ny|5\" pipe 5:c|6\" pipe");
  assert_reads ("a,b\n\"Big\" one,2", "2:\"Big\" one|2");
  assert_reads ("a,b\n\"x,1\n\"y\",2", "row 2: a cell begins with a quotation mark");
}

static void
assert_writes (const FlGrid *grid, FlCsvDialect dialect, const char *expected)
{
  g_autoptr (GBytes) bytes = fl_csv_format (grid, dialect);
  g_autofree char *text = g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));

  g_assert_cmpstr (text, ==, expected);
}

static void
test_dialects (void)
{
  g_autoptr (FlGrid) grid = fl_grid_new ("t");

  fl_grid_add_header (grid, "=1+1", "a;\"b\"", NULL);
  fl_grid_add_number (grid, -1.5, 2);
  fl_grid_add_cell (grid, FL_CELL_DATE_TIME, "2027-04-03 06:00");
  assert_writes (grid, FL_CSV_EXACT, "=1+1,\"a;\"\"b\"\"\",-1.50,2027-04-03 06:00\n");
  assert_writes (grid, FL_CSV_SPREADSHEET, "\xef\xbb\xbf'=1+1,\"a;\"\"b\"\"\",-1.50,2027-04-03 06:00\r\n");
  assert_writes (grid, FL_CSV_BRAZILIAN, "\xef\xbb\xbf'=1+1;\"a;\"\"b\"\"\";-1,50;03/04/2027 06:00\r\n");
}

static int
count_files (const char *folder)
{
  g_autoptr (GDir) files = g_dir_open (folder, 0, NULL);
  int count = 0;

  while (g_dir_read_name (files))
    count++;
  return count;
}

/* A limit on the size of files stands for a full disk: the first file fits and the second does not. */
static void
test_failed_write (void)
{
  g_autoptr (GPtrArray) grids = g_ptr_array_new_with_free_func ((GDestroyNotify)fl_grid_free);
  g_autofree char *long_text = g_strnfill (5000, 'x');
  g_autoptr (GError) error = NULL;
  g_autofree char *kept = NULL;
  struct rlimit usual;
  gboolean wrote_new;

  scratch_write ("out/small.csv", "old");
  g_ptr_array_add (grids, fl_grid_new ("small"));
  g_ptr_array_add (grids, fl_grid_new ("large"));
  fl_grid_add_header (grids->pdata[0], "new", NULL);
  fl_grid_add_header (grids->pdata[1], long_text, NULL);
  signal (SIGXFSZ, SIG_IGN);
  getrlimit (RLIMIT_FSIZE, &usual);
  setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 1000, usual.rlim_max });
  fl_csv_write_folder (scratch_path ("out"), grids, FL_CSV_EXACT, &error);
  wrote_new = fl_csv_write_folder (scratch_path ("new"), grids, FL_CSV_EXACT, NULL);
  setrlimit (RLIMIT_FSIZE, &usual);

  assert_contains (error->message, "large.csv");
  kept = scratch_read ("out/small.csv");
  g_assert_cmpstr (kept, ==, "old");
  g_assert_cmpint (count_files (scratch_path ("out")), ==, 1);
  g_assert_false (wrote_new || g_file_test (scratch_path ("new"), G_FILE_TEST_EXISTS));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/csv/encodings", test_encodings);
  g_test_add_func ("/csv/separators", test_separators);
  g_test_add_func ("/csv/quotes-and-rows", test_quotes_and_rows);
  g_test_add_func ("/csv/dialects", test_dialects);
  g_test_add_func ("/csv/failed-write", test_failed_write);
  return g_test_run ();
}
