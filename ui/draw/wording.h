/* The words of the pictures: labels, and the details shown on hovering. All are translated plain text. */
#pragma once

#include "ui/draw/activity.h"
#include "ui/draw/scene.h"

const char *fl_site_kind_label (FlSiteKind kind);
const char *fl_fleet_label (FlRole role);
const char *fl_activity_label (FlActivityKind kind);

/* “97%”. Only all of it is 100%. */
char *fl_format_share (double share);
/* “Atobá, voyage 2”. */
char *fl_voyage_title (const FlEvaluation *evaluation, int voyage);
/* “22°25.8′S 40°01.8′W”, or x and y. */
char *fl_position_text (gboolean geographic, FlPoint position);

/* Several lines, of which the first is a title; NULL when nothing is selected. */
char *fl_selection_details (const FlEvaluation *evaluation, FlSelection selection);
char *fl_activity_details (const FlEvaluation *evaluation, const FlActivity *activity);
/* What closes the vessel, or the site, or the sea at this hour; NULL when nothing does. */
char *fl_closure_details (const FlScenario *scenario, int vessel, int site, double hour);
