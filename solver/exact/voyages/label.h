/* A vessel's work so far, step by step, as if it always left as early as it can and waiting were free. Its
 * time and cost are never above those of a real plan with the same sequence. */
#pragma once

#include "solver/exact/voyages/fleet.h"

#define FL_LABEL_ORDERS 64
#define FL_LABEL_LIMITS 4

/* A sequence is a list of steps: a port, its orders, the next port and so on. */
static inline int
fl_step_of_port (int site)
{
  return -1 - site;
}

static inline int
fl_port_of_step (int step)
{
  return -1 - step;
}

typedef struct
{
  guint64 orders;
  double cost;
  double free;    /* when the vessel can go on */
  double loading; /* when this voyage's loading began */
  double busy_h;  /* since departure, without waiting */
  float peaks[FL_LABEL_LIMITS], picked_up[FL_LABEL_LIMITS];
  int site;
  int from_port; /* FL_NONE while it lies in port */
  int end_port;  /* FL_NONE unless a backload names one */
  int n_voyages;
} FlLabel;

/* The rules for the labels of one kind of vessel. */
typedef struct
{
  const FlFleet *fleet;
  const FlVesselKind *kind;
  int kind_index;
  gboolean chained;  /* a label runs through all the voyages of a vessel, not just one */
  gboolean is_timed; /* being early can matter */
  GArray *openings;  /* the times at which cargo gets ready or the vessel is back in service, ascending */
} FlLabelRules;

void fl_label_rules_init (FlLabelRules *self, const FlFleet *fleet, int kind, gboolean chained);
void fl_label_rules_clear (FlLabelRules *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FlLabelRules, fl_label_rules_clear)

/* Appends to the array the labels in port that all others come from. */
void fl_label_begin (const FlLabelRules *rules, GArray *labels);
/* Appends the departures of a label in port: the first possible, and one after each later opening. */
void fl_label_depart (const FlLabelRules *rules, const FlLabel *label, GArray *labels);

/* Each returns FALSE when that step breaks a rule. */
gboolean fl_label_serve (const FlLabelRules *rules, const FlLabel *label, int order, FlLabel *next);
gboolean fl_label_return (const FlLabelRules *rules, const FlLabel *label, int port, FlLabel *next);

/* Whether the first is as good in every way as the second, which has the same orders and site. */
gboolean fl_label_dominates (const FlLabelRules *rules, const FlLabel *first, const FlLabel *second);
