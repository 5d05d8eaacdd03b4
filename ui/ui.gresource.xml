<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/fairlead/Fairlead/ui">
    <file>deck-view.ui</file>
    <file>filter-button.ui</file>
    <file>gantt-view.ui</file>
    <file>loading-list.ui</file>
    <file>map-view.ui</file>
    <file>editors/table-editor.ui</file>
    <file>editors/value-entry.ui</file>
  </gresource>
</gresources>
