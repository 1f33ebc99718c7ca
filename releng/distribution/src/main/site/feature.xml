<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.psplib.energy.feature" label="PSPLIB-ENERGY Workbench" version="@VERSION@" provider-name="PSPLIB-ENERGY">
  <description>Energy-aware project scheduling: the .energy language, its solvers, and views of the schedule.</description>
@PLUGINS@</feature>
