<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension id="org.psplib.energy.dsl.ui.tests" point="org.eclipse.core.runtime.applications">
    <application cardinality="*">
      <run class="org.psplib.energy.dsl.ui.testing.TestApplication"/>
    </application>
  </extension>
</fragment>
