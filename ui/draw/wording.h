/* The labels that pictures, lists and papers share, as translated plain text. */
#pragma once

#include "ui/draw/activity.h"

const char *fl_site_kind_label (FlSiteKind kind);
const char *fl_role_label (FlRole role);
const char *fl_fleet_label (FlRole role);
const char *fl_activity_label (FlActivityKind kind);

/* “97%”. Only all of it is 100%. */
char *fl_format_share (double share);
/* “Atobá, voyage 2”. */
char *fl_voyage_title (const FlEvaluation *evaluation, int voyage);
/* “22°25.8′S 40°01.8′W”, or x and y. */
char *fl_position_text (gboolean geographic, FlPoint position);
