package org.psplib.energy.dsl.ui.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.dsl.ui.workbench.Projects;

/** Gives each test a new project, and fails it if the plug-in put an error into Eclipse's log meanwhile. */
public abstract class WorkbenchCase {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("psplib.patience", 90));
    private static final AtomicInteger PROJECTS = new AtomicInteger();

    /** Errors that the plug-in logged or caused. A test that expects one checks and clears this list. */
    protected final List<IStatus> loggedErrors = new CopyOnWriteArrayList<>();

    protected IProject project;

    private final ILogListener logListener = (status, plugin) -> {
        if (status.matches(IStatus.ERROR) && (EnergyPlugin.ID.equals(status.getPlugin()) || isOurs(status))) {
            loggedErrors.add(status);
        }
    };

    @BeforeEach
    protected final void createProject() throws CoreException {
        Platform.addLogListener(logListener);
        project = Projects.create("test" + PROJECTS.incrementAndGet(), null);
    }

    @AfterEach
    protected final void deleteProjects() throws CoreException {
        page().closeAllEditors(false);
        pump();
        Platform.removeLogListener(logListener);
        ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
        if (!loggedErrors.isEmpty()) {
            fail(
                    "Logged: " + loggedErrors.get(0).getMessage(),
                    loggedErrors.get(0).getException());
        }
    }

    protected static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** Creates or replaces a file of the test's project. */
    protected final IFile file(String path, String text) throws CoreException {
        IFile file = project.getFile(path);
        var bytes = new ByteArrayInputStream(text.getBytes(UTF_8));
        if (file.exists()) {
            file.setContents(bytes, true, false, null);
        } else {
            createFolders(file.getParent());
            file.create(bytes, true, null);
        }
        return file;
    }

    protected static ITextEditor open(IFile file) throws PartInitException {
        ITextEditor editor = IDE.openEditor(page(), file).getAdapter(ITextEditor.class);
        pump();
        return editor;
    }

    protected static IDocument document(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    /** Handles the UI events that are waiting. */
    protected static void pump() {
        Display display = Display.getCurrent();
        int handled = 0;
        while (handled < 10_000 && display.readAndDispatch()) {
            handled++;
        }
    }

    /** Keeps the workbench running until the condition holds. */
    protected static void waitUntil(String what, Callable<Boolean> condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        try {
            for (pump(); !condition.call(); pump()) {
                if (System.nanoTime() > deadline) {
                    fail("Waited in vain until " + what);
                }
                Thread.sleep(10);
            }
        } catch (Exception e) {
            fail("Failed while waiting until " + what, e);
        }
    }

    private static void createFolders(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            createFolders(folder.getParent());
            folder.create(true, true, null);
        }
    }

    private static boolean isOurs(IStatus status) {
        for (Throwable cause = status.getException(); cause != null; cause = cause.getCause()) {
            // Every stack of the UI thread ends in the test that pumps events, so look only above that.
            if (Arrays.stream(cause.getStackTrace())
                    .map(StackTraceElement::getClassName)
                    .takeWhile(name -> !name.contains(".testing.") && !name.endsWith("Test"))
                    .anyMatch(name -> name.startsWith("org.psplib."))) {
                return true;
            }
        }
        return false;
    }
}
