<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/fairlead/Fairlead/ui">
    <file>editors/table-editor.ui</file>
    <file>editors/value-entry.ui</file>
  </gresource>
</gresources>
