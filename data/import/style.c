/* 1.234 and 03/04/2027 are settled by the nearest cells that leave no doubt: those of the same column, then
 * of the same sheet, then of the whole source. Where these disagree or are silent, a person is asked. */
#include "data/import/reader.h"

#include "data/values/position.h"
#include "data/values/unit.h"
#include "data/values/words.h"

#include <glib/gi18n.h>
#include <string.h>

#define HARMLESS_REMARKS "optional|required|opcional|obrigatorio|total|max|local|local time|hora local|lt"
#define POSITION_REMARKS "wgs84|wgs 84|sirgas|sirgas 2000|ed50|dm|ddm|dms|gms|deg min|degrees and minutes|o"

static void
weigh_cell (FlEvidence *evidence, FlCell cell, const FlColumn *spec)
{
  FlDateText date;
  char mark;

  if (cell.kind != FL_CELL_TEXT || !strpbrk (cell.text, ".,/-"))
    return;
  if (fl_column_holds_dates (spec) && fl_date_scan (cell.text, &date))
    {
      evidence->days_first += fl_date_order (&date) == FL_DATE_DAY_FIRST;
      evidence->months_first += fl_date_order (&date) == FL_DATE_MONTH_FIRST;
      return;
    }
  mark = fl_cell_decimal_mark (cell);
  evidence->points += mark == '.';
  evidence->commas += mark == ',';
}

void
fl_evidence_gather (FlEvidence *evidence, const FlSourceSheet *sheet, int column)
{
  for (int i = 0; i < sheet->n_columns; i++)
    {
      const FlColumn *spec = sheet->columns[i].header.spec;

      /* Positions are no evidence: they are often pasted with points into sheets that use commas. */
      if ((column < 0 || i == column) && spec
          && (fl_column_holds_numbers (spec) || fl_column_holds_dates (spec)))
        for (int row = sheet->header_row + 1; row < fl_grid_n_rows (sheet->grid); row++)
          weigh_cell (evidence, fl_grid_cell (sheet->grid, row, i), spec);
    }
}

static void
choose_mark (const FlEvidence *const nearest[3], char separator, FlCellStyle *style)
{
  /* Commas part the cells where the point is the decimal mark, and semicolons where the comma is. */
  char usual = separator == ',' ? '.' : 0;

  if (separator == ';')
    usual = ',';
  for (int i = 0; i < 3; i++)
    if (nearest[i]->points || nearest[i]->commas)
      {
        char proven = nearest[i]->points ? '.' : ',';

        /* Another file does not outweigh this one's separator; it only raises a doubt. */
        if (!(nearest[i]->points && nearest[i]->commas) && !(i == 2 && separator == ',' && proven != usual))
          style->decimal_mark = proven;
        return;
      }
  style->likely_mark = usual;
}

static void
choose_order (const FlEvidence *const nearest[3], FlCellStyle *style)
{
  for (int i = 0; i < 3; i++)
    {
      int days = nearest[i]->days_first, months = nearest[i]->months_first;

      if (days == 0 && months == 0)
        continue;
      /* Within one column, the dates of the minority are mistakes. */
      style->strict_order = i == 0;
      if (i == 0 || days == 0 || months == 0)
        style->date_order = days >= months ? FL_DATE_DAY_FIRST : FL_DATE_MONTH_FIRST;
      return;
    }
}

/* "UTC", "dd/mm/yyyy" or a unit of time. */
static gboolean
apply_date_remark (const char *remark, const char *folded, FlCellStyle *style)
{
  if (fl_words_find (folded, "utc|gmt|z") >= 0)
    style->utc = TRUE;
  else if (g_str_has_prefix (folded, "dd mm") || g_str_has_prefix (folded, "mm dd"))
    {
      style->date_order = *folded == 'd' ? FL_DATE_DAY_FIRST : FL_DATE_MONTH_FIRST;
      style->strict_order = TRUE;
    }
  else if (!isnan (fl_unit_factor (remark, "h", NULL)))
    style->unit_factor = fl_unit_factor (remark, "h", NULL);
  else
    return g_str_has_prefix (folded, "yyyy") || g_str_has_prefix (folded, "aaaa");
  return TRUE;
}

static gboolean
apply_remark (const FlHeader *header, FlCellStyle *style)
{
  const FlColumn *spec = header->spec;
  g_autofree char *folded = fl_words_fold (header->remark);

  if (!*header->remark || fl_words_find (folded, HARMLESS_REMARKS) >= 0)
    return TRUE;
  if (fl_column_holds_dates (spec))
    return apply_date_remark (header->remark, folded, style);
  if (spec->type == FL_COLUMN_LATITUDE || spec->type == FL_COLUMN_LONGITUDE)
    {
      if (!*folded || (g_str_equal (header->remark, "º") || fl_words_find (folded, POSITION_REMARKS) >= 0))
        return TRUE;
      style->hemisphere = fl_position_hemisphere (header->remark);
      return style->hemisphere != 0;
    }
  if (spec->type == FL_COLUMN_CLOCK)
    return fl_words_find (folded, "utc|gmt") < 0;
  if (!fl_column_holds_numbers (spec) || !fl_column_base_unit (spec, style->distance_unit))
    return TRUE;
  style->unit_factor =
      fl_unit_factor (header->remark, fl_column_base_unit (spec, style->distance_unit), style->currency);
  return !isnan (style->unit_factor);
}

char *
fl_reader_find_style (const FlReader *self, const FlSourceSheet *sheet, int column,
                      const FlEvidence *of_sheet, FlCellStyle *style)
{

  FlValue currency = fl_reader_setting (self, "currency");
  const FlHeader *header = &sheet->columns[column].header;
  FlEvidence own = { 0 };
  const FlEvidence *const nearest[] = { &own, of_sheet, &self->evidence };

  *style = (FlCellStyle){
    .distance_unit = self->import->distance_unit,
    .currency = currency.kind == FL_VALUE_TEXT ? currency.text : NULL,
  };
  fl_evidence_gather (&own, sheet, column);
  choose_mark (nearest, fl_grid_separator (sheet->grid), style);
  choose_order (nearest, style);
  if (apply_remark (header, style))
    return NULL;
  return g_strdup_printf (
      _ ("“%s” in the header is no unit or currency that this column can be converted from."),
      header->remark);
}
