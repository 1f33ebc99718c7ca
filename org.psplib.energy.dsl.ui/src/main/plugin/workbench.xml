<!-- The files of this folder are joined into plugin.xml. This one: the file type, the perspective and the product. -->
<extension point="org.eclipse.core.contenttype.contentTypes">
  <content-type id="org.psplib.energy.dsl.ui.energy" name="Energy Project" base-type="org.eclipse.core.runtime.text"
                file-extensions="energy" default-charset="UTF-8" priority="high"
                describer="org.psplib.energy.dsl.ui.workbench.EncodingDescriber"/>
  <content-type id="org.psplib.energy.dsl.ui.benchmark" name="Scheduling Benchmark File"
                base-type="org.eclipse.core.runtime.text" file-extensions="sm,mm,rcp,sch" priority="low"
                describer="org.psplib.energy.dsl.ui.workbench.EncodingDescriber"/>
</extension>

<extension point="org.eclipse.ui.perspectives">
  <perspective id="org.psplib.energy.dsl.ui.perspective" name="Energy Scheduling" icon="icons/energy.svg"
               class="org.psplib.energy.dsl.ui.workbench.Perspective">
    <description>Edit energy projects, solve them and study their schedules.</description>
  </perspective>
</extension>

<extension id="org.psplib.energy.dsl.ui.product" point="org.eclipse.core.runtime.products">
  <product application="org.eclipse.ui.ide.workbench" name="PSPLIB-ENERGY Workbench">
    <property name="appName" value="PSPLIB-ENERGY"/>
    <property name="aboutText" value="PSPLIB-ENERGY Workbench&#10;&#10;Energy-aware project scheduling, built on Eclipse and Xtext."/>
    <property name="windowImages" value="icons/window.png"/>
    <property name="preferenceCustomization" value="product.ini"/>
    <property name="applicationXMI" value="org.eclipse.platform/LegacyIDE.e4xmi"/>
    <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
    <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
  </product>
</extension>

<extension point="org.eclipse.ui.startup">
  <startup class="org.psplib.energy.dsl.ui.workbench.OpenAtStart"/>
</extension>

<extension point="org.eclipse.ui.perspectiveExtensions">
  <perspectiveExtension targetID="org.psplib.energy.dsl.ui.perspective">
    <hiddenToolBarItem id="org.eclipse.debug.internal.ui.actions.DebugDropDownAction"/>
  </perspectiveExtension>
</extension>
