package org.psplib.energy.dsl.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.IDocument;
import org.eclipse.osgi.util.ManifestElement;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.dsl.ui.testing.WorkbenchCase;
import org.psplib.energy.formats.TextFiles;

class FilesTest extends WorkbenchCase {
    private static final String TEXT = "project Horno \"Fundición, 5 €\" { activity a { duration 1 } }";

    @Test
    void accentsSurviveOpeningAndSavingInEachEncoding() throws Exception {
        for (String encoding : List.of("windows-1252", "UTF-8", "UTF-16", "UTF-16LE")) {
            IFile file = project.getFile(encoding + ".energy");
            file.create(new ByteArrayInputStream(TEXT.getBytes(Charset.forName(encoding))), true, null);
            ITextEditor editor = open(file);
            assertThat(document(editor).get()).as(encoding).isEqualTo(TEXT);
            document(editor).replace(0, 0, "// Łódź\n");
            editor.doSave(null);
            assertThat(TextFiles.read(file.getLocation().toPath())).as(encoding).isEqualTo("// Łódź\n" + TEXT);
            page().closeEditor(editor, false);
            assertThat(document(open(file)).get()).as(encoding).isEqualTo("// Łódź\n" + TEXT);
        }
    }

    @Test
    void theMarkersOfALinkedFileFollowItsText(@TempDir Path outside) throws Exception {
        IFile link = project.getFile("linked.energy");
        link.createLink(IPath.fromPath(Files.writeString(outside.resolve("day.energy"), TEXT)), IResource.NONE, null);
        IDocument document = document(open(link));
        Callable<Boolean> hasError = () ->
                link.findMaxProblemSeverity(IMarker.PROBLEM, true, IResource.DEPTH_ZERO) == IMarker.SEVERITY_ERROR;
        document.set(TEXT.replace("duration", "uses nothing duration"));
        waitUntil("the error is marked", hasError);
        document.set(TEXT);
        waitUntil("the marker goes", () -> !hasError.call());
    }

    @Test
    void theManifestAsksForTheEclipseThatThePlugInIsTestedOn() throws Exception {
        String header = EnergyPlugin.bundle().getHeaders().get(Constants.REQUIRE_BUNDLE);
        assertThat(ManifestElement.parseHeader(Constants.REQUIRE_BUNDLE, header))
                .isNotEmpty()
                .allSatisfy(required -> {
                    Version tested = Platform.getBundle(required.getValue()).getVersion();
                    assertThat(required.getAttribute(Constants.BUNDLE_VERSION_ATTRIBUTE))
                            .as(required.getValue())
                            .isNotNull();
                    assertThat(new VersionRange(required.getAttribute(Constants.BUNDLE_VERSION_ATTRIBUTE)).getLeft())
                            .as(required.getValue())
                            .isEqualTo(new Version(tested.getMajor(), tested.getMinor(), tested.getMicro()));
                });
    }
}
