<!-- The editor: Eclipse's Generic Editor with the services of the language. -->
<extension point="org.eclipse.ui.editors">
  <editorContentTypeBinding contentTypeId="org.psplib.energy.dsl.ui.energy" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
</extension>

<extension point="org.eclipse.ui.genericeditor.icons">
  <icon contentType="org.psplib.energy.dsl.ui.energy" icon="icons/energy.svg"/>
</extension>

<extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
  <presentationReconciler contentType="org.psplib.energy.dsl.ui.energy"
      class="org.psplib.energy.dsl.ui.editor.Colouring"/>
</extension>

<extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
  <contentAssistProcessor contentType="org.psplib.energy.dsl.ui.energy"
      class="org.psplib.energy.dsl.ui.editor.Assist"/>
</extension>

<extension point="org.eclipse.ui.genericeditor.reconcilers">
  <reconciler contentType="org.psplib.energy.dsl.ui.energy"
      class="org.psplib.energy.dsl.ui.editor.EditorSetup"/>
</extension>

<extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
  <foldingReconciler contentType="org.psplib.energy.dsl.ui.energy"
      class="org.psplib.energy.dsl.ui.editor.Folding"/>
</extension>

<extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
  <highlightReconciler contentType="org.psplib.energy.dsl.ui.energy"
      class="org.psplib.energy.dsl.ui.editor.Occurrences"/>
</extension>

<extension point="org.eclipse.ui.genericeditor.hoverProviders">
  <hoverProvider id="org.psplib.energy.dsl.ui.editor.hover" contentType="org.psplib.energy.dsl.ui.energy"
      class="org.psplib.energy.dsl.ui.editor.Hovers"/>
</extension>

<extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
  <autoEditStrategy contentType="org.psplib.energy.dsl.ui.energy"
      class="org.psplib.energy.dsl.ui.editor.Indenting"/>
</extension>

<extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
  <characterPairMatcher contentType="org.psplib.energy.dsl.ui.energy"
      class="org.psplib.energy.dsl.ui.editor.Brackets"/>
</extension>

<extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
  <hyperlinkDetector id="org.psplib.energy.dsl.ui.editor.links" name="Energy Project Declaration" activate="true"
      targetId="org.eclipse.ui.genericeditor.GenericEditor" class="org.psplib.energy.dsl.ui.editor.Links"/>
</extension>

<extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
  <codeMiningProvider id="org.psplib.energy.dsl.ui.editor.hintProvider" label="Energy Project Hints"
      class="org.psplib.energy.dsl.ui.editor.InlineHints"/>
</extension>

<extension point="org.eclipse.ui.ide.markerResolution">
  <markerResolutionGenerator markerType="org.psplib.energy.dsl.ui.problem" class="org.psplib.energy.dsl.ui.editor.Fixes"/>
</extension>

<extension point="org.eclipse.core.runtime.adapters">
  <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.psplib.energy.dsl.ui.editor.OutlineAdapter">
    <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
  </factory>
</extension>

<extension point="org.eclipse.search.searchResultViewPages">
  <viewPage id="org.psplib.energy.dsl.ui.editor.references" class="org.psplib.energy.dsl.ui.editor.ReferencePage"
      searchResultClass="org.psplib.energy.dsl.ui.editor.ReferenceQuery$Result"/>
</extension>

<extension point="org.eclipse.ui.contexts">
  <context id="org.psplib.energy.dsl.ui.editor" name="Editing Energy Projects" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
</extension>

<extension point="org.eclipse.core.expressions.definitions">
  <definition id="org.psplib.energy.dsl.ui.editor.active">
    <with variable="activeContexts">
      <iterate operator="or" ifEmpty="false">
        <equals value="org.psplib.energy.dsl.ui.editor"/>
      </iterate>
    </with>
  </definition>
</extension>

<extension point="org.eclipse.ui.commands">
  <command id="org.psplib.energy.dsl.ui.editor.format" name="Format" categoryId="org.eclipse.ui.category.textEditor"/>
  <command id="org.psplib.energy.dsl.ui.editor.comment" name="Toggle Comment" categoryId="org.eclipse.ui.category.textEditor"/>
  <command id="org.psplib.energy.dsl.ui.editor.rename" name="Rename…" categoryId="org.eclipse.ui.category.textEditor"/>
  <command id="org.psplib.energy.dsl.ui.editor.hints" name="Show Inline Hints" categoryId="org.eclipse.ui.category.textEditor">
    <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState:true"/>
  </command>
</extension>

<extension point="org.eclipse.ui.handlers">
  <handler commandId="org.psplib.energy.dsl.ui.editor.format" class="org.psplib.energy.dsl.ui.editor.EditorCommands">
    <activeWhen><reference definitionId="org.psplib.energy.dsl.ui.editor.active"/></activeWhen>
  </handler>
  <handler commandId="org.psplib.energy.dsl.ui.editor.comment" class="org.psplib.energy.dsl.ui.editor.EditorCommands">
    <activeWhen><reference definitionId="org.psplib.energy.dsl.ui.editor.active"/></activeWhen>
  </handler>
  <handler commandId="org.psplib.energy.dsl.ui.editor.rename" class="org.psplib.energy.dsl.ui.editor.EditorCommands">
    <activeWhen><reference definitionId="org.psplib.energy.dsl.ui.editor.active"/></activeWhen>
  </handler>
  <handler commandId="org.psplib.energy.dsl.ui.editor.hints" class="org.psplib.energy.dsl.ui.editor.EditorCommands">
    <activeWhen><reference definitionId="org.psplib.energy.dsl.ui.editor.active"/></activeWhen>
  </handler>
  <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.psplib.energy.dsl.ui.editor.EditorCommands">
    <activeWhen><reference definitionId="org.psplib.energy.dsl.ui.editor.active"/></activeWhen>
  </handler>
</extension>

<extension point="org.eclipse.ui.bindings">
  <key commandId="org.psplib.energy.dsl.ui.editor.format" sequence="M1+M2+F" contextId="org.psplib.energy.dsl.ui.editor"
      schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  <key commandId="org.psplib.energy.dsl.ui.editor.comment" sequence="M1+/" contextId="org.psplib.energy.dsl.ui.editor"
      schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  <key commandId="org.psplib.energy.dsl.ui.editor.rename" sequence="M2+M3+R" contextId="org.psplib.energy.dsl.ui.editor"
      schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  <key commandId="org.psplib.energy.dsl.ui.editor.comment" sequence="M1+7" contextId="org.psplib.energy.dsl.ui.editor"
      schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
</extension>

<extension point="org.eclipse.ui.menus">
  <menuContribution locationURI="popup:#TextEditorContext?after=group.edit">
    <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Open Declaration">
      <visibleWhen><reference definitionId="org.psplib.energy.dsl.ui.editor.active"/></visibleWhen>
    </command>
    <command commandId="org.psplib.energy.dsl.ui.editor.rename">
      <visibleWhen><reference definitionId="org.psplib.energy.dsl.ui.editor.active"/></visibleWhen>
    </command>
    <command commandId="org.psplib.energy.dsl.ui.editor.format">
      <visibleWhen><reference definitionId="org.psplib.energy.dsl.ui.editor.active"/></visibleWhen>
    </command>
    <command commandId="org.psplib.energy.dsl.ui.editor.comment">
      <visibleWhen><reference definitionId="org.psplib.energy.dsl.ui.editor.active"/></visibleWhen>
    </command>
    <command commandId="org.psplib.energy.dsl.ui.editor.hints" style="toggle">
      <visibleWhen><reference definitionId="org.psplib.energy.dsl.ui.editor.active"/></visibleWhen>
    </command>
  </menuContribution>
</extension>

<extension point="org.eclipse.ui.themes">
  <themeElementCategory id="org.psplib.energy.dsl.ui.colours" label="Energy Project Editor"/>
  <colorDefinition id="org.psplib.energy.dsl.ui.colour.keyword" label="Keyword" value="127,0,85"
      categoryId="org.psplib.energy.dsl.ui.colours"/>
  <colorDefinition id="org.psplib.energy.dsl.ui.colour.declared_name" label="Declared name" value="0,70,150"
      categoryId="org.psplib.energy.dsl.ui.colours"/>
  <colorDefinition id="org.psplib.energy.dsl.ui.colour.number" label="Number" value="150,70,0"
      categoryId="org.psplib.energy.dsl.ui.colours"/>
  <colorDefinition id="org.psplib.energy.dsl.ui.colour.unit" label="Unit" value="0,110,120"
      categoryId="org.psplib.energy.dsl.ui.colours"/>
  <colorDefinition id="org.psplib.energy.dsl.ui.colour.string" label="String" value="42,0,255"
      categoryId="org.psplib.energy.dsl.ui.colours"/>
  <colorDefinition id="org.psplib.energy.dsl.ui.colour.comment" label="Comment" value="63,120,90"
      categoryId="org.psplib.energy.dsl.ui.colours"/>
</extension>

<extension point="org.eclipse.e4.ui.css.swt.theme">
  <stylesheet uri="css/editor-dark.css">
    <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
  </stylesheet>
</extension>
