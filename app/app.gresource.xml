<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/fairlead/Fairlead">
    <file>advanced-dialog.ui</file>
    <file>gtk/help-overlay.ui</file>
    <file>project-view.ui</file>
    <file>run-bar.ui</file>
    <file>sidebar-row.ui</file>
    <file>start-page.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
