/* Everything that can be exported, behind one call that the window and the command line share. */
#pragma once

#include "data/export/sheets.h"
#include "ui/draw/pdf/report.h"

typedef enum
{
  FL_EXPORT_PDF,
  FL_EXPORT_PLAN,
  FL_EXPORT_SCENARIO,
  FL_EXPORT_TEMPLATE,
  FL_EXPORT_MAP,
  FL_EXPORT_GANTT,
  FL_EXPORT_DECK,
  FL_N_EXPORT_KINDS
} FlExportKind;

typedef struct
{
  FlExportKind kind;
  const FlEvaluation *evaluation;
  const FlTables *tables;
  FlSheetsFormat format;  /* of the plan and the scenario */
  FlReportOptions report; /* its vessel also narrows the map and the chart */
  int voyage, call;       /* of the deck; call 0 is the departure */
} FlExport;

/* By a stable word, such as "gantt"; -1 for any other. */
int fl_export_kind_find (const char *key);

/* A picture is SVG when the path ends in .svg, and else PNG. A write that fails changes nothing. */
gboolean fl_export_write (const FlExport *self, const char *path, GError **error);
