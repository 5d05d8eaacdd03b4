<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/fairlead/Fairlead/icons">
    <file>scalable/apps/org.fairlead.Fairlead.svg</file>
    <file alias="scalable/apps/org.fairlead.Fairlead-symbolic.svg">symbolic/apps/org.fairlead.Fairlead-symbolic.svg</file>
    <file>scalable/actions/fl-berth-symbolic.svg</file>
    <file>scalable/actions/fl-closures-symbolic.svg</file>
    <file>scalable/actions/fl-compare-symbolic.svg</file>
    <file>scalable/actions/fl-costs-symbolic.svg</file>
    <file>scalable/actions/fl-deck-symbolic.svg</file>
    <file>scalable/actions/fl-distances-symbolic.svg</file>
    <file>scalable/actions/fl-filter-symbolic.svg</file>
    <file>scalable/actions/fl-fleet-symbolic.svg</file>
    <file>scalable/actions/fl-fleet-size-symbolic.svg</file>
    <file>scalable/actions/fl-forecast-symbolic.svg</file>
    <file>scalable/actions/fl-gantt-symbolic.svg</file>
    <file>scalable/actions/fl-import-symbolic.svg</file>
    <file>scalable/actions/fl-items-symbolic.svg</file>
    <file>scalable/actions/fl-late-symbolic.svg</file>
    <file>scalable/actions/fl-map-symbolic.svg</file>
    <file>scalable/actions/fl-orders-symbolic.svg</file>
    <file>scalable/actions/fl-pin-symbolic.svg</file>
    <file>scalable/actions/fl-plan-symbolic.svg</file>
    <file>scalable/actions/fl-rotate-symbolic.svg</file>
    <file>scalable/actions/fl-settings-symbolic.svg</file>
    <file>scalable/actions/fl-sites-symbolic.svg</file>
    <file>scalable/actions/fl-star-symbolic.svg</file>
    <file>scalable/actions/fl-stress-symbolic.svg</file>
    <file>scalable/actions/fl-tank-symbolic.svg</file>
    <file>scalable/actions/fl-tasks-symbolic.svg</file>
    <file>scalable/actions/fl-unserved-symbolic.svg</file>
  </gresource>
</gresources>
