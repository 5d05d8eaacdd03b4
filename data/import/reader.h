/* What the parts of an import share while it reads. Private to this folder. */
#pragma once

#include "data/import/import.h"
#include "data/values/cell.h"

/* How many cells prove each decimal mark and each order of day and month. */
typedef struct
{
  int points, commas;
  int days_first, months_first;
} FlEvidence;

typedef struct
{
  FlImport *import;
  const FlMapping *mapping;
  const FlTables *base;
  FlProblems *problems;
  FlEvidence evidence; /* of the whole source */
} FlReader;

/* Reads the sheets, also anew. */
void fl_import_read (FlImport *self, const FlSource *source, const FlMapping *mapping, const FlTables *base,
                     FlProblems *problems);

/* Notes the question once, and returns its answer or NULL. */
const char *fl_reader_ask (FlReader *self, FlMappingRule rule, const char *table, const char *from,
                           const FlKeyword *choices, const char *format, ...) G_GNUC_PRINTF (6, 7);
void fl_reader_note (FlReader *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
/* The source's setting, or else the base's. */
FlValue fl_reader_setting (const FlReader *self, const char *key);

/* style.c: how each column writes its numbers and dates. A column of -1 is the whole sheet. */
void fl_evidence_gather (FlEvidence *evidence, const FlSourceSheet *sheet, int column);
/* Returns why the column's header cannot be honoured, or NULL. */
char *fl_reader_find_style (const FlReader *self, const FlSourceSheet *sheet, int column,
                            const FlEvidence *of_sheet, FlCellStyle *style);

/* rows.c */
void fl_reader_read_sheet (FlReader *self, const FlSourceSheet *sheet);

/* times.c: what can only be judged once the start and the time zone are known. */
void fl_reader_settle_times (FlReader *self);
