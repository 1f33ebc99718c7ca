<extension point="org.eclipse.ui.newWizards">
  <category id="org.psplib.energy.dsl.ui.wizards" name="Energy Scheduling"/>
  <wizard id="org.psplib.energy.dsl.ui.newProject" name="Energy Project" project="true" icon="icons/energy.svg"
          category="org.psplib.energy.dsl.ui.wizards" class="org.psplib.energy.dsl.ui.wizards.NewProjectWizard"
          finalPerspective="org.psplib.energy.dsl.ui.perspective">
    <description>A project that starts from an example.</description>
  </wizard>
  <wizard id="org.psplib.energy.dsl.ui.newFile" name="Energy File" icon="icons/energy.svg"
          category="org.psplib.energy.dsl.ui.wizards" class="org.psplib.energy.dsl.ui.wizards.NewFileWizard">
    <description>A .energy file with a small project to build on.</description>
  </wizard>
</extension>

<extension point="org.eclipse.ui.importWizards">
  <category id="org.psplib.energy.dsl.ui.wizards" name="Energy Scheduling"/>
  <wizard id="org.psplib.energy.dsl.ui.import" name="Benchmark Files as .energy" icon="icons/energy.svg"
          category="org.psplib.energy.dsl.ui.wizards" class="org.psplib.energy.dsl.ui.wizards.ImportWizard">
    <description>Turn PSPLIB, MMLIB, Patterson and ProGen/max files into .energy files.</description>
  </wizard>
</extension>

<extension point="org.eclipse.ui.exportWizards">
  <category id="org.psplib.energy.dsl.ui.wizards" name="Energy Scheduling"/>
  <wizard id="org.psplib.energy.dsl.ui.export" name="PSPLIB-ENERGY and Other Formats" icon="icons/energy.svg"
          category="org.psplib.energy.dsl.ui.wizards" class="org.psplib.energy.dsl.ui.wizards.ExportWizard">
    <description>Write a project as PSPLIB-ENERGY, PSPLIB, Patterson, ProGen/max, LP or MPS.</description>
  </wizard>
</extension>

<!-- The Project Explorer's New menu ignores a perspective's shortcuts. -->
<extension point="org.eclipse.ui.navigator.navigatorContent">
  <commonWizard type="new" wizardId="org.psplib.energy.dsl.ui.newFile" menuGroupId="org.psplib.energy">
    <enablement><adapt type="org.eclipse.core.resources.IResource"/></enablement>
  </commonWizard>
  <commonWizard type="new" wizardId="org.psplib.energy.dsl.ui.newProject" menuGroupId="org.psplib.energy">
    <enablement>
      <or>
        <adapt type="org.eclipse.core.resources.IResource"/>
        <adapt type="java.util.Collection"><count value="0"/></adapt>
      </or>
    </enablement>
  </commonWizard>
</extension>
