/* Scenarios and plans for people who work in spreadsheets. A write that fails changes nothing. */
#pragma once

#include "data/tables/tables.h"

/* The path is a folder for CSV and a file for a workbook. A name such as =1+1 stays text in all three. */
typedef enum
{
  FL_SHEETS_CSV,
  FL_SHEETS_CSV_BRAZILIAN,
  FL_SHEETS_XLSX,
} FlSheetsFormat;

/* An FlGrid for each table, without rows for one that is empty. */
GPtrArray *fl_scenario_grids (const FlTables *tables, FlSheetsFormat format);

/* It imports again unchanged. */
gboolean fl_export_scenario (const FlTables *tables, const char *path, FlSheetsFormat format, GError **error);

/* Any FlGrids, such as the tables of a plan. */
gboolean fl_export_grids (GPtrArray *grids, const char *path, FlSheetsFormat format, GError **error);

/* A workbook with an empty sheet for each table and a line of help for each column. */
gboolean fl_export_template (const char *path, GError **error);
