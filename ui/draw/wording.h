/* The labels that pictures, lists and papers share, as translated plain text. */
#pragma once

#include "solver/model/evaluator.h"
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

/* A closure is broken once by each piece of work in it, in the same words. */
gboolean fl_fault_repeats (const FlFault *fault, const FlFault *earlier);
/* The fault at the index together with those after it that repeat it, whose work is named on a second line.
 * Moves the index past them. */
char *fl_faults_describe_next (const FlEvaluation *evaluation, guint *index);
