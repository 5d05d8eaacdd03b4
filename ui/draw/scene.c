#include "ui/draw/scene.h"

FlScene
fl_scene_make (const FlEvaluation *evaluation)
{
  return (FlScene){ evaluation, FL_SELECTION_NONE, NAN, 0, FL_NONE };
}

gboolean
fl_scene_shows_vessel (const FlScene *self, int vessel)
{
  if (self->only_vessel != FL_NONE)
    return vessel == self->only_vessel;
  return !(self->hidden_fleets & (1u << self->evaluation->scenario->vessels[vessel].role));
}

FlSelection
fl_selection_complete (FlSelection selection, const FlEvaluation *evaluation)
{
  if (selection.item != FL_NONE)
    selection.job = evaluation->scenario->items[selection.item].job;
  if (selection.job != FL_NONE)
    {
      selection.site = evaluation->scenario->jobs[selection.job].site;
      if (selection.voyage == FL_NONE)
        selection.voyage = evaluation->jobs[selection.job].voyage;
    }
  if (selection.voyage != FL_NONE)
    selection.vessel = evaluation->plan->voyages[selection.voyage].vessel;
  return selection;
}

gboolean
fl_selection_equal (FlSelection first, FlSelection second)
{
  return first.vessel == second.vessel && first.voyage == second.voyage && first.job == second.job
         && first.site == second.site && first.item == second.item;
}
