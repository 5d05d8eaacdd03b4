#include "tests/cli/program.h"
#include "tests/export/pdf-text.h"
#include "tests/support/scratch.h"

#define QUICKLY " --iterations 30 --threads 1"

static void
assert_file_holds (const char *name, const char *part)
{
  g_autofree char *contents = scratch_read (name);

  assert_contains (contents, part);
}

static void
test_solve_with_pdf (void)
{
  g_autofree char *text = NULL;
  g_autofree char *info = NULL;

  run_cli (0,
           "solve CLEAN --out plan --pdf plan/papers.pdf --paper letter --parts summary,manifests" QUICKLY);
  text = pdf_text (scratch_path ("plan/papers.pdf"));
  info = pdf_inspect ("pdfinfo", NULL, scratch_path ("plan/papers.pdf"));
  assert_contains (text, "Cargo manifest: ");
  g_assert_null (strstr (text, "Sailing order: "));
  assert_contains (info, "(letter)");
}

static void
test_every_kind (void)
{
  g_autofree char *text = NULL;

  run_cli (0, "import SAMPLE --into week.fairlead");
  run_cli (0, "solve week.fairlead --save Monday" QUICKLY);
  run_cli (0, "export week.fairlead --out plan --scenario week.xlsx --template blank.xlsx --map map.png "
              "--gantt gantt.svg "
              "--pdf week.pdf --parts summary");
  run_cli (0, "check week.xlsx plan");
  assert_file_holds ("blank.xlsx", "PK");
  assert_file_holds ("map.png", "PNG");
  assert_file_holds ("gantt.svg", "<svg");
  text = pdf_text (scratch_path ("week.pdf"));
  assert_contains (text, "Campos Basin, one week · Monday");

  run_cli (0, "export week.xlsx --plan plan --out plano --scenario dados --csv brazilian --deck deck.svg "
              "--vessel Atobá --call 1");
  assert_file_holds ("plano/schedule.csv", "vessel;voyage;");
  assert_file_holds ("deck.svg", "<svg");
  run_cli (0, "check dados plan");
}

static void
test_refusals (void)
{
  static const char *const cases[][2] = {
    { "export CLEAN --plan plan", "Say what to export" },
    { "export CLEAN --pdf old.pdf", "plan" },
    { "export CLEAN --plan plan --pdf old.pdf --parts summary,menu", "no part “menu”" },
    { "export CLEAN --plan plan --pdf old.pdf --paper a3", "a3" },
    { "export CLEAN --plan plan --pdf old.pdf --vessel Nautilus", "Nautilus" },
    { "export CLEAN --plan plan --pdf old.pdf/inside.pdf", "old.pdf" },
    { "export CLEAN --plan plan --map map.jpg", "map.jpg" },
    { "export CLEAN --plan plan --deck deck.png", "--vessel" },
    { "export CLEAN --plan plan --out copy --csv french", "french" },
    { "solve CLEAN --pdf nowhere/plan.pdf", "nowhere" },
    { "solve CLEAN --pdf old.pdf --parts fleet-study", "export" },
  };

  run_cli (0, "solve CLEAN --out plan" QUICKLY);
  scratch_write ("old.pdf", "last week");
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_contains (run_cli (2, cases[i][0]), cases[i][1]);
  assert_file_holds ("old.pdf", "last week");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/export/solve-with-pdf", test_solve_with_pdf);
  g_test_add_func ("/export/every-kind", test_every_kind);
  g_test_add_func ("/export/refusals", test_refusals);
  return g_test_run ();
}
