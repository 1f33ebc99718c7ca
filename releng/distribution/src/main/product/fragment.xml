<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <!-- The IDE has none of Eclipse's help system, which needs a web server. The manual takes its place. -->
  <extension point="org.eclipse.ui.helpSupport">
    <helpUI class="org.psplib.energy.dsl.ui.help.ManualHelp"/>
  </extension>

  <extension point="org.eclipse.ui.activities">
    <activity id="org.psplib.energy.product.absent" name="Absent Parts of Eclipse"
              description="Hides the items of plug-ins that the IDE does not hold.">
      <enabledWhen>
        <not><and/></not>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.psplib.energy.product.absent"
                            pattern="org\.eclipse\.platform/org\.eclipse\.ui\.cheatsheets\..*"/>
  </extension>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.psplib.energy.product.table" name="Table of Prices, Loads or Orders"
                  base-type="org.eclipse.core.runtime.text" file-extensions="csv,tsv"
                  describer="org.psplib.energy.dsl.ui.workbench.EncodingDescriber"/>
  </extension>
</fragment>
