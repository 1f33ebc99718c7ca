<extension point="org.eclipse.debug.core.launchConfigurationTypes">
  <launchConfigurationType id="org.psplib.energy.dsl.ui.launch" name="Energy Solver" modes="run"
                           delegate="org.psplib.energy.dsl.ui.launch.SolverLaunch"/>
</extension>

<extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
  <launchConfigurationTypeImage id="org.psplib.energy.dsl.ui.launchImage" icon="icons/energy.svg"
                                configTypeID="org.psplib.energy.dsl.ui.launch"/>
</extension>

<extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
  <launchConfigurationTabGroup id="org.psplib.energy.dsl.ui.launchTabs" type="org.psplib.energy.dsl.ui.launch"
                               class="org.psplib.energy.dsl.ui.launch.LaunchTabs"
                               description="Solve a project, trace a trade-off, or benchmark a folder."/>
</extension>

<extension point="org.eclipse.core.expressions.definitions">
  <definition id="org.psplib.energy.dsl.ui.isProjectFile">
    <adapt type="org.eclipse.core.resources.IResource">
      <or>
        <test property="org.eclipse.core.resources.extension" value="energy"/>
        <test property="org.eclipse.core.resources.extension" value="sm"/>
        <test property="org.eclipse.core.resources.extension" value="mm"/>
        <test property="org.eclipse.core.resources.extension" value="rcp"/>
        <test property="org.eclipse.core.resources.extension" value="sch"/>
        <test property="org.eclipse.core.resources.extension" value="SM"/>
        <test property="org.eclipse.core.resources.extension" value="MM"/>
        <test property="org.eclipse.core.resources.extension" value="RCP"/>
        <test property="org.eclipse.core.resources.extension" value="SCH"/>
      </or>
    </adapt>
  </definition>
</extension>

<!-- Puts Run As into context menus. Eclipse only asks whether the adapter is declared, so there is no class. -->
<extension point="org.eclipse.core.runtime.adapters">
  <factory adaptableType="org.eclipse.core.resources.IResource" class="">
    <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
  </factory>
  <factory adaptableType="org.eclipse.ui.IFileEditorInput" class="">
    <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
  </factory>
</extension>

<extension point="org.eclipse.debug.ui.launchShortcuts">
  <shortcut id="org.psplib.energy.dsl.ui.solve" label="Best Schedule" modes="run" icon="icons/energy.svg"
            class="org.psplib.energy.dsl.ui.launch.SolveShortcut:solve" description="Solve the project">
    <configurationType id="org.psplib.energy.dsl.ui.launch"/>
    <contextualLaunch>
      <enablement>
        <with variable="selection">
          <count value="1"/>
          <iterate>
            <reference definitionId="org.psplib.energy.dsl.ui.isProjectFile"/>
          </iterate>
        </with>
      </enablement>
    </contextualLaunch>
  </shortcut>
  <shortcut id="org.psplib.energy.dsl.ui.pareto" label="Pareto Front" modes="run" icon="icons/energy.svg"
            class="org.psplib.energy.dsl.ui.launch.SolveShortcut:pareto" description="Trace the trade-off between two measures">
    <configurationType id="org.psplib.energy.dsl.ui.launch"/>
    <contextualLaunch>
      <enablement>
        <with variable="selection">
          <count value="1"/>
          <iterate>
            <reference definitionId="org.psplib.energy.dsl.ui.isProjectFile"/>
          </iterate>
        </with>
      </enablement>
    </contextualLaunch>
  </shortcut>
  <shortcut id="org.psplib.energy.dsl.ui.bench" label="Scheduling Benchmark" modes="run" icon="icons/energy.svg"
            class="org.psplib.energy.dsl.ui.launch.SolveShortcut:bench" description="Solve every project file of the folder">
    <configurationType id="org.psplib.energy.dsl.ui.launch"/>
    <contextualLaunch>
      <enablement>
        <with variable="selection">
          <count value="1"/>
          <iterate>
            <adapt type="org.eclipse.core.resources.IResource">
              <instanceof value="org.eclipse.core.resources.IContainer"/>
              <test property="org.eclipse.core.resources.projectNature" value="org.psplib.energy.dsl.ui.nature"/>
            </adapt>
          </iterate>
        </with>
      </enablement>
    </contextualLaunch>
  </shortcut>
</extension>

<extension point="org.eclipse.ui.commands">
  <command id="org.psplib.energy.dsl.ui.solveFile" name="Solve" description="Solve the project in the editor, or the one that reads this table"
           categoryId="org.eclipse.debug.ui.category.run"/>
  <command id="org.psplib.energy.dsl.ui.solveFromShown" name="Solve from the Schedule Shown"
           description="Solve again, beginning from the schedule in the Schedule view"
           categoryId="org.eclipse.debug.ui.category.run"
           defaultHandler="org.psplib.energy.dsl.ui.launch.SolveFromShownHandler"/>
  <command id="org.psplib.energy.dsl.ui.stop" name="Stop Solving" description="Stop and keep the best schedule"
           categoryId="org.eclipse.debug.ui.category.run" defaultHandler="org.psplib.energy.dsl.ui.launch.StopHandler"/>
</extension>

<extension point="org.eclipse.ui.handlers">
  <handler commandId="org.psplib.energy.dsl.ui.solveFile" class="org.psplib.energy.dsl.ui.launch.SolveHandler">
    <enabledWhen>
      <!-- Any file may be a project's table. -->
      <with variable="activeEditorInput">
        <instanceof value="org.eclipse.ui.IURIEditorInput"/>
      </with>
    </enabledWhen>
  </handler>
</extension>

<extension point="org.eclipse.ui.menus">
  <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
    <toolbar id="org.psplib.energy.dsl.ui.toolbar" label="Energy Solver">
      <command commandId="org.psplib.energy.dsl.ui.solveFile" icon="icons/solve.svg" mode="FORCE_TEXT"
               tooltip="Solve the project in the editor, or the one that reads this table">
        <visibleWhen>
          <with variable="activeWorkbenchWindow.activePerspective">
            <equals value="org.psplib.energy.dsl.ui.perspective"/>
          </with>
        </visibleWhen>
      </command>
      <command commandId="org.psplib.energy.dsl.ui.stop" icon="icons/stop.svg" label="Stop" mode="FORCE_TEXT"
               tooltip="Stop and keep the best schedule">
        <visibleWhen>
          <with variable="activeWorkbenchWindow.activePerspective">
            <equals value="org.psplib.energy.dsl.ui.perspective"/>
          </with>
        </visibleWhen>
      </command>
    </toolbar>
  </menuContribution>
  <menuContribution locationURI="toolbar:org.psplib.energy.dsl.ui.views.schedule?after=additions">
    <command commandId="org.psplib.energy.dsl.ui.solveFromShown" icon="icons/solve.svg"
             tooltip="Solve from the Schedule Shown"/>
  </menuContribution>
</extension>
