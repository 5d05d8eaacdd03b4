<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/fairlead/Fairlead/icons">
    <file>scalable/apps/org.fairlead.Fairlead.svg</file>
  </gresource>
</gresources>
