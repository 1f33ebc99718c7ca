<extension id="org.psplib.energy.dsl.ui.nature" name="Energy Project" point="org.eclipse.core.resources.natures">
  <runtime>
    <run class="org.psplib.energy.dsl.ui.builder.EnergyNature"/>
  </runtime>
  <builder id="org.psplib.energy.dsl.ui.builder"/>
</extension>

<extension id="org.psplib.energy.dsl.ui.problem" name="Energy Project Problem" point="org.eclipse.core.resources.markers">
  <super type="org.eclipse.core.resources.problemmarker"/>
  <super type="org.eclipse.core.resources.textmarker"/>
  <persistent value="true"/>
  <attribute name="code"/>
</extension>

<extension id="org.psplib.energy.dsl.ui.tableProblem" name="Energy Table Problem" point="org.eclipse.core.resources.markers">
  <super type="org.eclipse.core.resources.problemmarker"/>
  <super type="org.eclipse.core.resources.textmarker"/>
  <persistent value="true"/>
  <attribute name="readers"/>
</extension>

<extension point="org.eclipse.ui.startup">
  <startup class="org.psplib.energy.dsl.ui.builder.WatchAtStart"/>
</extension>

<extension id="org.psplib.energy.dsl.ui.export" name="PSPLIB-ENERGY Export" point="org.eclipse.core.resources.markers">
  <super type="org.eclipse.core.resources.problemmarker"/>
  <persistent value="true"/>
</extension>

<extension id="org.psplib.energy.dsl.ui.builder" name="Energy Project Builder" point="org.eclipse.core.resources.builders">
  <builder hasNature="true">
    <run class="org.psplib.energy.dsl.ui.builder.EnergyBuilder"/>
  </builder>
</extension>
