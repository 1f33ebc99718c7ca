<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.psplib.energy.feature" version="0.0.0">
    <category name="energy"/>
  </feature>
  <category-def name="energy" label="Energy Scheduling"/>
</site>
