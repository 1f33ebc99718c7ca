package org.psplib.energy.dsl.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psplib.energy.dsl.ide.Span;

class LiveProblemsTest extends EditorCase {
    private static final String CHAIN =
            "project P {\n    activity a| { duration 1 }\n    activity b after a { duration 1 }\n}\n";

    @Test
    void aTypedCycleIsMarkedOnEachLinkAndAQuickFixRemovesIt() throws Exception {
        edit(CHAIN);
        type(" after b");
        waitUntil(
                "both links are marked",
                () -> markers().size() == 2
                        && annotations("org.eclipse.ui.workbench.texteditor.error")
                                        .size()
                                == 2);
        assertThat(editor.isDirty()).isTrue();
        assertThat(markers())
                .allMatch(marker -> marker.getAttribute(IMarker.MESSAGE, "").contains("a → b → a"));
        assertThat(markers())
                .map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0))
                .containsExactlyInAnyOrder(2, 3);

        viewer.doOperation(ISourceViewer.QUICK_ASSIST);
        choose("Remove the link from 'b' to 'a'");
        assertThat(text()).isEqualTo(CHAIN.replace("|", ""));
        waitUntil("the markers are gone", () -> markers().isEmpty());
    }

    @Test
    void theHoverOnAProblemOffersItsFix() throws Exception {
        edit("project P { horizon 3  activity a { duration 5 } }");
        Hovers hovers = new Hovers();
        Tip.Content content = hovers.getHoverInfo2(viewer, hovers.getHoverRegion(viewer, text().indexOf('3')));
        assertThat(content.text()).startsWith("Error\n").contains("horizon");
        content.fixes().get(0).apply();
        assertThat(text()).contains("horizon 5");
    }

    @Test
    void closingWithoutSavingTakesTheMarkersAway() throws Exception {
        edit(CHAIN);
        type(" after b");
        waitUntil("the cycle is marked", () -> !markers().isEmpty());
        page().closeEditor(editor, false);
        waitUntil("the markers are gone", () -> markers().isEmpty());
    }

    @Test
    void followsAnImportOnDiskAndInAnotherEditor() throws Exception {
        edit("import \"base.energy\"\nproject S extends Base { }\n");
        waitUntil("the missing import is marked", () -> markers().size() == 1);
        IFile base = file("base.energy", "project Base { activity a { duration 1 } }");
        waitUntil("the new file is seen", () -> markers().isEmpty());
        ITextEditor other = open(base);
        document(other).replace("project ".length(), 1, "C");
        waitUntil("the unsaved change is seen", () -> markers().size() == 1);
        page().closeEditor(other, false);
        waitUntil("the dropped change is forgotten", () -> markers().isEmpty());
    }

    @Test
    void typingGoesOnWhileNoCheckCanRunAndOnlyTheLastTextIsReported() throws Exception {
        edit(CHAIN);
        List<String> reported = new ArrayList<>();
        pump();
        Job.getJobManager().suspend();
        try {
            type(" after nothing");
            pump();
            LiveModel.start(viewer)
                    .listen(analysis -> reported.add(analysis.snapshot().text()));
            type("AtAll");
            assertThat(text()).contains("after nothingAtAll");
            assertThat(LiveModel.start(viewer).current()).isEmpty();
        } finally {
            Job.getJobManager().resume();
        }
        waitUntil("it is reported", () -> !reported.isEmpty());
        assertThat(reported).containsOnly(text());
    }

    @Test
    void marksAFileOutsideTheWorkspace(@TempDir Path folder) throws Exception {
        Path outside =
                Files.writeString(folder.resolve("outside.energy"), "project P { activity a after a { duration 1 } }");
        viewer = (SourceViewer)
                Buffers.reveal(outside, new Span(0, 0)).orElseThrow().getAdapter(ITextViewer.class);
        waitUntil(
                "the cycle is marked",
                () -> annotations("org.eclipse.ui.workbench.texteditor.error").size() == 1);
    }
}
