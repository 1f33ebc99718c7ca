package org.psplib.energy.dsl.ui.launch;

import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.ResourceUtil;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.ui.InputWatch;
import org.psplib.energy.dsl.ui.WorkspaceProjects;
import org.psplib.energy.dsl.ui.views.RunStore;
import org.psplib.energy.dsl.ui.views.StoredRun;

/** The Solve button: Run As on the file in the editor or, for a table, on the file that reads it. */
public final class SolveHandler extends AbstractHandler {
    private static final Set<String> PROJECT_FILES = Set.of("energy", "sm", "mm", "rcp", "sch");

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IEditorInput input = HandlerUtil.getActiveEditorInput(event);
        Shell shell = HandlerUtil.getActiveShell(event);
        IFile file = ResourceUtil.getFile(input);
        if (file != null
                && PROJECT_FILES.contains(
                        String.valueOf(file.getFileExtension()).toLowerCase(Locale.ROOT))) {
            new SolveShortcut().launch(file);
        } else if (input instanceof IURIEditorInput shown) {
            choose(shell, input.getName(), readersOf(shown.getURI(), Optional.ofNullable(file)))
                    .ifPresent(reader -> new SolveShortcut().launch(reader));
        }
        return null;
    }

    /** Those that hold a project, in the table's own Eclipse project or known from a build. */
    private static List<IFile> readersOf(URI location, Optional<IFile> table) throws ExecutionException {
        if (!"file".equals(location.getScheme())) {
            return List.of();
        }
        Path path = Path.of(location);
        List<IFile> readers = new ArrayList<>();
        try {
            PlatformUI.getWorkbench()
                    .getProgressService()
                    .busyCursorWhile(monitor -> Stream.concat(
                                    table.stream()
                                            .flatMap(file -> WorkspaceProjects.sourcesIn(file.getProject()).stream()),
                                    InputWatch.readersOf(path).stream())
                            .distinct()
                            .filter(source -> WorkspaceProjects.inputsOf(source).contains(path))
                            .filter(WorkspaceProjects::mayHoldProject)
                            .sorted(Comparator.comparing(
                                    source -> source.getFullPath().toString()))
                            .forEach(readers::add));
        } catch (InvocationTargetException | InterruptedException e) {
            throw new ExecutionException("Cannot find the projects that read " + path, e);
        }
        return readers;
    }

    /** Of several readers, the one whose run is shown is solved again; otherwise the user is asked. */
    private static Optional<IFile> choose(Shell shell, String name, List<IFile> readers) {
        if (readers.isEmpty()) {
            MessageDialog.openInformation(
                    shell,
                    "Solve",
                    "No project of the workspace reads " + name
                            + ". Open a project's file in the workspace, and solve that.");
            return Optional.empty();
        }
        Optional<String> shown = RunStore.get().selected().map(StoredRun::source);
        return readers.stream()
                .filter(reader -> readers.size() == 1
                        || shown.equals(Optional.of(reader.getFullPath().toPortableString())))
                .findFirst()
                .or(() -> SolveShortcut.ask(
                                "Solve",
                                "Several files read " + name + ". Choose one:",
                                readers.stream()
                                        .map(reader -> reader.getFullPath().toString())
                                        .toList())
                        .map(path -> ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.forPosix(path))));
    }
}
