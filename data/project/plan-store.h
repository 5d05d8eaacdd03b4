/* Plans in SQL. They refer to rows by id, so they outlast new names and most other changes. */
#pragma once

#include "data/project/database.h"
#include "data/project/plans.h"

/* Of FlPlanInfo. */
GPtrArray *fl_plan_store_list (FlDatabase *db);

/* The scenario was made from the tables. */
FlPlan *fl_plan_store_load (FlDatabase *db, gint64 id, const FlTables *tables, const FlScenario *scenario);

/* Writes the voyages and layouts of a plan whose row exists, leaving out what the tables no longer have. */
void fl_plan_store_save (FlDatabase *db, gint64 id, const FlTables *tables, const FlEvaluation *plan);
void fl_plan_store_clear (FlDatabase *db, gint64 id);

/* After rows were deleted: takes them out of every plan. */
void fl_plan_store_drop_orphans (FlDatabase *db);
void fl_plan_store_outdate (FlDatabase *db);
