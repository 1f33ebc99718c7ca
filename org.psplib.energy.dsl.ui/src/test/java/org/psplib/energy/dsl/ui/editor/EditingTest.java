package org.psplib.energy.dsl.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

class EditingTest extends EditorCase {
    private Color colourAt(String word) {
        StyleRange style = viewer.getTextWidget().getStyleRangeAtOffset(text().indexOf(word));
        return style == null ? null : style.foreground;
    }

    private static Color colourOf(String role) {
        return PlatformUI.getWorkbench()
                .getThemeManager()
                .getCurrentTheme()
                .getColorRegistry()
                .get(Colouring.COLOURS + role);
    }

    @Test
    void acceptsACompletionOfANameAndOfAKeyword() throws Exception {
        edit("project P {\n    activity dig { duration 1 }\n    activity pour after | { }\n}\n");
        viewer.doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
        choose("dig");
        assertThat(text()).contains("pour after dig {");
        editor.selectAndReveal(text().indexOf("{ }") + 1, 0);
        type(" d");
        viewer.doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
        choose("duration");
        assertThat(text()).contains("dig { duration }");
    }

    @Test
    void insertsATemplateWithItsFirstFieldSelected() throws Exception {
        edit("project P {\n    act|\n}\n");
        viewer.doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
        choose("activity { … }");
        type("dig");
        assertThat(text()).isEqualTo("project P {\n    activity dig {\n        duration 1\n    }\n}\n");
    }

    @Test
    void coloursByRoleAndFollowsAnOpenedComment() throws Exception {
        edit("project P {\n|\n    activity power { duration 12 }\n}\n");
        assertThat(colourAt("activity")).isNotNull().isEqualTo(colourOf("keyword"));
        assertThat(colourAt("power")).isEqualTo(colourOf("declared_name"));
        assertThat(colourAt("12")).isEqualTo(colourOf("number"));
        type("/*");
        assertThat(colourAt("12")).isEqualTo(colourOf("comment"));
        type("*/");
        assertThat(colourAt("12")).isEqualTo(colourOf("number"));
    }

    @Test
    void coloursALargeFileAsItScrolls() throws Exception {
        edit("// A line to fill the file with.\n".repeat(4_000) + "project P { }\n");
        assertThat(colourAt("//")).isEqualTo(colourOf("comment"));
        editor.selectAndReveal(text().indexOf("project"), 0);
        waitUntil("the end is coloured", () -> colourOf("keyword").equals(colourAt("project")));
    }

    @Test
    void indentsAndClosesBlocks() throws Exception {
        edit("|");
        type("project P {\nactivity a {\nduration 1");
        assertThat(text()).isEqualTo("project P {\n    activity a {\n        duration 1\n    }\n}");
        viewer.getDocument().set("project P {\n    ");
        editor.selectAndReveal(text().length(), 0);
        type("}");
        assertThat(text()).isEqualTo("project P {\n}");
    }

    @Test
    void formatsAsOneStepOfUndoAndTogglesComments() throws Exception {
        edit("|project P{activity a{duration 1}}");
        run(EditorCommands.FORMAT);
        assertThat(text()).isEqualTo("project P {\n    activity a { duration 1 }\n}\n");
        viewer.getUndoManager().undo();
        assertThat(text()).isEqualTo("project P{activity a{duration 1}}");
        run(EditorCommands.COMMENT);
        assertThat(text()).startsWith("// project");
        run(EditorCommands.COMMENT);
        assertThat(text()).startsWith("project");
    }

    @Test
    void goesToTheMatchingBracket() throws Exception {
        edit("project P {| /* } */ }\n");
        run("org.eclipse.ui.genericeditor.gotoMatchingBracket");
        assertThat(viewer.getSelectedRange().x).isBetween(text().lastIndexOf('}'), text().lastIndexOf('}') + 1);
    }

    @Test
    void aFoldStaysClosedWhileTheTextChanges() throws Exception {
        edit("project P {\n    activity a {\n        duration 1\n    }\n    |\n}\n");
        ProjectionAnnotationModel folds = ((ProjectionViewer) viewer).getProjectionAnnotationModel();
        waitUntil(
                "both blocks can fold", () -> Annotations.in(folds, any -> true).size() == 2);
        folds.collapse(Annotations.in(folds, fold -> folds.getPosition(fold).offset > 0)
                .get(0));
        type("activity b {\nenergy 1");
        waitUntil(
                "the new block can fold",
                () -> Annotations.in(folds, any -> true).size() == 3);
        assertThat(viewer.getTextWidget().getText()).contains("energy 1").doesNotContain("duration");
    }
}
