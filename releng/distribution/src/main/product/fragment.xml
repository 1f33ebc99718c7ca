<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <!-- The IDE has none of Eclipse's help system, which needs a web server. The manual takes its place. -->
  <extension point="org.eclipse.ui.helpSupport">
    <helpUI class="org.psplib.energy.dsl.ui.help.ManualHelp"/>
  </extension>

  <extension point="org.eclipse.ui.activities">
    <activity id="org.psplib.energy.product.absent" name="Absent Parts of Eclipse"
              description="Hides the items that cannot run in the IDE.">
      <enabledWhen>
        <not><and/></not>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.psplib.energy.product.absent"
                            pattern="org\.eclipse\.platform/org\.eclipse\.ui\.cheatsheets\..*"/>
    <!-- Switching to the flat presentation makes Eclipse 4.38 paint an icon that it has just disposed of. -->
    <activityPatternBinding activityId="org.psplib.energy.product.absent"
                            pattern=".*/org\.eclipse\.ui\.navigator\.resources\.nested\.changeProjectPresentation"/>
    <!-- Copy Details of the Problems view fails where no problem is selected. Copy gives the same text. -->
    <activityPatternBinding activityId="org.psplib.energy.product.absent"
                            pattern=".*/org\.eclipse\.ui\.ide\.markers\.copy(Description|MarkerResourceQualifiedName)"/>
  </extension>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.psplib.energy.product.table" name="Table of Prices, Loads or Orders"
                  base-type="org.eclipse.core.runtime.text" file-extensions="csv,tsv"
                  describer="org.psplib.energy.dsl.ui.workbench.EncodingDescriber"/>
  </extension>
</fragment>
