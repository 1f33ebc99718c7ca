<extension id="org.psplib.energy.dsl.ui.nature" name="Energy Project" point="org.eclipse.core.resources.natures">
  <runtime>
    <run class="org.psplib.energy.dsl.ui.builder.EnergyNature"/>
  </runtime>
</extension>

<extension id="org.psplib.energy.dsl.ui.problem" name="Energy Project Problem" point="org.eclipse.core.resources.markers">
  <super type="org.eclipse.core.resources.problemmarker"/>
  <super type="org.eclipse.core.resources.textmarker"/>
  <persistent value="true"/>
  <attribute name="code"/>
</extension>
