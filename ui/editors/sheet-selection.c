#include "ui/editors/sheet-selection.h"

static const char *
cursor_name (FlSheet *sheet)
{
  int row = fl_sheet_row (sheet, sheet->cursor.at.line);

  return row >= 0 && fl_table_schema_is_named (sheet->table->schema) ? fl_table_text (sheet->table, row, 0)
                                                                     : NULL;
}

static const char *
selected_name (FlSheet *sheet)
{
  const FlScene *scene = fl_view_state_get_scene (fl_document_get_view_state (sheet->document));
  const FlScenario *scenario = scene->evaluation->scenario;
  FlSelection selection = scene->selection;

  if (sheet->id == FL_TABLE_SITES && selection.site != FL_NONE)
    return scenario->sites[selection.site].name;
  if (sheet->id == FL_TABLE_VESSELS && selection.vessel != FL_NONE)
    return scenario->vessels[selection.vessel].name;
  if ((sheet->id == FL_TABLE_ORDERS || sheet->id == FL_TABLE_TASKS) && selection.job != FL_NONE)
    return scenario->jobs[selection.job].name;
  if (sheet->id == FL_TABLE_ITEMS && selection.item != FL_NONE)
    return scenario->items[selection.item].name;
  return NULL;
}

void
fl_sheet_share_cursor (FlSheet *sheet)
{
  FlViewState *state = fl_document_get_view_state (sheet->document);
  const FlScenario *scenario = fl_view_state_get_evaluation (state)->scenario;
  const char *name = cursor_name (sheet);
  FlSelection selection = FL_SELECTION_NONE;

  if (!name)
    return;
  if (sheet->id == FL_TABLE_SITES)
    selection.site = fl_scenario_find_site (scenario, name);
  else if (sheet->id == FL_TABLE_VESSELS)
    selection.vessel = fl_scenario_find_vessel (scenario, name);
  else if (sheet->id == FL_TABLE_ITEMS)
    selection.item = fl_scenario_find_item (scenario, name);
  else
    selection.job = fl_scenario_find_job (scenario, name);
  fl_view_state_select (state, selection);
}

void
fl_sheet_follow_selection (FlSheet *sheet)
{
  const char *name = selected_name (sheet);

  if (name && g_strcmp0 (name, cursor_name (sheet)) != 0)
    fl_sheet_reveal (sheet, fl_table_find_name (sheet->table, name), -1);
}
