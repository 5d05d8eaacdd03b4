/* The scenario's tables in SQL. There, references are row ids, so a new name touches one row. */
#pragma once

#include "data/project/database.h"
#include "data/tables/tables.h"

FlTables *fl_table_store_load (FlDatabase *db);

/* The FL_CHANGED_TABLE bits of the tables that differ in any cell, id or column. */
guint fl_table_store_compare (const FlTables *before, const FlTables *after);

typedef struct
{
  gboolean deleted; /* some row is gone */
  gboolean matters; /* more than names and labels changed */
} FlStoredChange;

/* Writes what differs. Every row has its id, and they ascend. Refuses what fl_table_validate_draft does. */
FlStoredChange fl_table_store_save (FlDatabase *db, const FlTables *before, const FlTables *after);
