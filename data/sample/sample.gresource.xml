<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/fairlead/Fairlead/sample">
    <file compressed="true">items.csv</file>
    <file compressed="true">orders.csv</file>
    <file compressed="true">settings.csv</file>
    <file compressed="true">sites.csv</file>
    <file compressed="true">tasks.csv</file>
    <file compressed="true">vessels.csv</file>
  </gresource>
</gresources>
