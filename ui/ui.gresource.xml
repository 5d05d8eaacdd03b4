<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/fairlead/Fairlead/ui">
    <file>editors/table-editor.ui</file>
    <file>editors/value-entry.ui</file>
    <file>export/export-dialog.ui</file>
    <file>import/column-line.ui</file>
    <file>import/import-dialog.ui</file>
    <file>pictures/deck-view.ui</file>
    <file>pictures/filter-button.ui</file>
    <file>pictures/gantt-view.ui</file>
    <file>pictures/loading-list.ui</file>
    <file>pictures/map-view.ui</file>
    <file>plan/compare-page.ui</file>
    <file>plan/hand-menu.ui</file>
    <file>plan/move-dialog.ui</file>
    <file>plan/note-row.ui</file>
    <file>plan/plan-page.ui</file>
    <file>plan/side-panel.ui</file>
    <file>sea/berths-page.ui</file>
    <file>sea/fleet-page.ui</file>
    <file>sea/stress-page.ui</file>
    <file>sea/study-page.ui</file>
    <file>sea/tanks-page.ui</file>
    <file>short-choice.ui</file>
  </gresource>
</gresources>
