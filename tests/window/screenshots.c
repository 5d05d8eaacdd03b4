/* Takes the manual's pictures of the sample into the current folder. See scripts/screenshots. */
#include "tests/window/steps.h"

#define WIDTH 1280
#define HEIGHT 800

static void
save (const char *name)
{
  /* Out of the way, so that nothing is shown as hovered. */
  fl_test_move_pointer (GTK_WIDGET (fl_test_window ()), WIDTH + 50, 0);
  fl_test_save_picture (GTK_WINDOW (fl_test_window ()), name);
}

static int
find_latest_job (const FlEvaluation *evaluation)
{
  int latest = 0;

  for (int j = 0; j < evaluation->scenario->n_jobs; j++)
    if (evaluation->jobs[j].late_h > evaluation->jobs[latest].late_h)
      latest = j;
  return latest;
}

static int
find_fullest_voyage (const FlEvaluation *evaluation)
{
  int fullest = 0;

  for (int v = 0; v < evaluation->plan->n_voyages; v++)
    if (evaluation->voyages[v].area_m2 > evaluation->voyages[fullest].area_m2)
      fullest = v;
  return fullest;
}

static void
take_pictures (void)
{
  FlViewState *state;

  gtk_widget_remove_css_class (GTK_WIDGET (fl_test_window ()), "solid-csd");
  gtk_window_set_default_size (GTK_WINDOW (fl_test_window ()), WIDTH, HEIGHT);
  fl_test_open_sample ();
  state = fl_document_get_view_state (fl_test_document ());
  fl_test_click ("Plan");
  fl_test_wait_until (fl_document_get_plan_info (fl_test_document ()));
  save ("map.png");

  fl_test_click ("Deck");
  fl_view_state_select_voyage (state, find_fullest_voyage (fl_test_evaluation ()));
  save ("deck.png");

  adw_style_manager_set_color_scheme (adw_style_manager_get_default (), ADW_COLOR_SCHEME_FORCE_DARK);
  fl_test_click ("Schedule");
  fl_view_state_select_job (state, find_latest_job (fl_test_evaluation ()));
  save ("schedule.png");
}

int
main (int argc, char **argv)
{
  fl_test_window_init (&argc, &argv);
  fl_test_window_add ("/screenshots", take_pictures);
  return fl_test_window_run ();
}
