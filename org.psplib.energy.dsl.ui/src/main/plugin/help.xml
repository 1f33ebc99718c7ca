<!-- The manual, and its items in the Help menu. -->
<extension point="org.eclipse.ui.views">
  <view id="org.psplib.energy.dsl.ui.views.manual" name="Manual" icon="icons/energy.svg"
        category="org.psplib.energy.dsl.ui.views" class="org.psplib.energy.dsl.ui.help.ManualView"/>
</extension>

<extension point="org.eclipse.ui.commands">
  <command id="org.psplib.energy.dsl.ui.manual" name="PSPLIB-ENERGY Manual" categoryId="org.eclipse.ui.category.help"
           defaultHandler="org.psplib.energy.dsl.ui.help.ManualHandler"/>
  <command id="org.psplib.energy.dsl.ui.tutorial" name="PSPLIB-ENERGY Tutorial" categoryId="org.eclipse.ui.category.help"
           defaultHandler="org.psplib.energy.dsl.ui.help.ManualHandler"/>
</extension>

<extension point="org.eclipse.ui.menus">
  <menuContribution locationURI="menu:help?after=group.tutorials">
    <command commandId="org.psplib.energy.dsl.ui.manual" icon="icons/energy.svg"/>
    <command commandId="org.psplib.energy.dsl.ui.tutorial"/>
  </menuContribution>
</extension>
