/* What is told about a thing on hovering over it, as translated plain text. */
#pragma once

#include "ui/draw/activity.h"
#include "ui/draw/scene.h"

/* Several lines, of which the first is a title; NULL when nothing is selected. */
char *fl_selection_details (const FlEvaluation *evaluation, FlSelection selection);
char *fl_activity_details (const FlEvaluation *evaluation, const FlActivity *activity);
/* What closes the vessel, or the site, or the sea at this hour; NULL when nothing does. */
char *fl_closure_details (const FlScenario *scenario, int vessel, int site, double hour);
