/* What a vessel is doing at each moment of a voyage, and where that puts it. */
#pragma once

#include "solver/model/evaluator.h"

typedef enum
{
  FL_ACTIVITY_LOADING,
  FL_ACTIVITY_SAILING,
  FL_ACTIVITY_WAITING,
  FL_ACTIVITY_WAITING_FOR_TUGS,
  FL_ACTIVITY_SET_UP,
  FL_ACTIVITY_ORDER,
  FL_ACTIVITY_TASK,
} FlActivityKind;

typedef struct
{
  FlActivityKind kind;
  double from, until;
  int voyage;
  int stop;          /* the stop that it is, or leads up to; FL_NONE in port and on the way home */
  int site, to_site; /* they differ when sailing and towing */
} FlActivity;

/* Appends the voyage's activities (FlActivity) in order. Work is listed even when it takes no time. */
void fl_activities_append (GArray *activities, const FlEvaluation *evaluation, int voyage);

/* Replaces the contents of points (FlPoint) with both sites and the turning points between them. */
void fl_leg_path (const FlScenario *scenario, int from, int to, GArray *points);

typedef struct
{
  FlPoint position;
  FlPoint towards; /* the next turning point; only under way */
  int site;        /* FL_NONE under way */
  int voyage;      /* FL_NONE between voyages */
} FlWhereabouts;

FlWhereabouts fl_vessel_whereabouts (const FlEvaluation *evaluation, int vessel, double hour);
