<!-- The views of results. -->
<extension point="org.eclipse.ui.views">
  <category id="org.psplib.energy.dsl.ui.views" name="Energy Scheduling"/>
  <view id="org.psplib.energy.dsl.ui.views.schedule" name="Schedule" icon="icons/schedule.svg"
        category="org.psplib.energy.dsl.ui.views" class="org.psplib.energy.dsl.ui.views.ScheduleView"/>
  <view id="org.psplib.energy.dsl.ui.views.runs" name="Runs" icon="icons/runs.svg"
        category="org.psplib.energy.dsl.ui.views" class="org.psplib.energy.dsl.ui.views.RunsView"/>
  <view id="org.psplib.energy.dsl.ui.views.network" name="Network" icon="icons/network.svg"
        category="org.psplib.energy.dsl.ui.views" class="org.psplib.energy.dsl.ui.views.NetworkView"/>
</extension>
