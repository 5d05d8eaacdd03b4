<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/fairlead/Fairlead/ui">
  </gresource>
</gresources>
