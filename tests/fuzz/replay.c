/* Runs a target on its seeds and on seeded changes to them, without libFuzzer. */
#include "tests/fuzz/fuzz.h"

#define N_CHANGED_COPIES 40

static void
change (GByteArray *input, GRand *rand)
{
  static const char telling[] = "\"\n,;.:-/0919e<>= \xc3";
  guint at = (guint)g_rand_int_range (rand, 0, (int)input->len);
  guint length = (guint)g_rand_int_range (rand, 1, (int)MIN (input->len - at, 12) + 1);
  guint to = (guint)g_rand_int_range (rand, 0, (int)(input->len - length) + 1);
  int kind = g_rand_int_range (rand, 0, 4);

  if (kind == 0)
    input->data[at] = (guint8)g_rand_int (rand);
  else if (kind == 1)
    input->data[at] = (guint8)telling[g_rand_int_range (rand, 0, sizeof telling)];
  else if (kind == 2)
    memmove (input->data + to, input->data + at, length);
  else
    g_byte_array_remove_range (input, at, length);
}

static void
test_seed (gconstpointer path)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  g_autofree char *seed = NULL;
  gsize size;

  g_assert_true (g_file_get_contents (path, &seed, &size, NULL));
  for (int copy = 0; copy <= N_CHANGED_COPIES; copy++)
    {
      g_autoptr (GByteArray) input = g_byte_array_append (g_byte_array_new (), (guint8 *)seed, (guint)size);

      for (int i = 0; copy > 0 && i <= copy % 4 && input->len > 0; i++)
        change (input, rand);
      g_assert_cmpint (LLVMFuzzerTestOneInput (input->data, input->len), ==, 0);
    }
}

int
main (int argc, char **argv)
{
  g_autoptr (GDir) seeds = g_dir_open (FL_FUZZ_SEEDS, 0, NULL);

  g_test_init (&argc, &argv, NULL);
  for (const char *name; (name = g_dir_read_name (seeds));)
    {
      g_autofree char *test = g_strconcat ("/fuzz/", name, NULL);

      g_test_add_data_func_full (test, g_build_filename (FL_FUZZ_SEEDS, name, NULL), test_seed, g_free);
    }
  return g_test_run ();
}
