package org.psplib.energy.dsl.ui.views;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.Location;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.report.chart.Hit;

/** The content of the Network view. It follows the active editor and its caret, and rests while it cannot be seen. */
final class NetworkPage implements IPartListener2 {
    private static final Set<String> EXTENSIONS = Set.of("energy", "sm", "mm", "rcp", "sch");

    /** How much of the text, as it is now, a chart stands for. */
    private enum State {
        WHOLE,
        SOUND_PARTS,
        LAST_GOOD
    }

    /** The chart of the project at the caret, with the lines at which the file's projects and its activities begin. */
    private record Drawn(
            IFile file,
            NetworkChart chart,
            NavigableMap<Integer, String> projects,
            NavigableMap<Integer, Integer> activities,
            State state) {}

    private final IWorkbenchPage workbench;
    private final Consumer<String> describe;
    private final NetworkPanel panel;
    private final Background drawing;
    private final SourceWatch watch;
    private volatile Optional<IFile> file = Optional.empty();
    private volatile Optional<Drawn> drawn = Optional.empty();
    private volatile int caretLine;
    private volatile boolean downward;
    private volatile boolean hidden;

    NetworkPage(Composite parent, IWorkbenchPage workbench, Consumer<String> describe) {
        this.workbench = workbench;
        this.describe = describe;
        panel = new NetworkPanel(parent);
        drawing = new Background(parent, "Laying out the network");
        watch = new SourceWatch(parent, workbench, this::redraw);
        panel.widget().onClick(this::open);
        ISelectionListener caret = (part, selection) -> followCaret();
        workbench.addPartListener(this);
        workbench.addPostSelectionListener(caret);
        parent.addDisposeListener(event -> {
            workbench.removePartListener(this);
            workbench.removePostSelectionListener(caret);
        });
        show(Optional.empty());
        followEditor();
    }

    NetworkPanel panel() {
        return panel;
    }

    void setDownward(boolean value) {
        downward = value;
        redraw();
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        followEditor();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        followEditor();
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        followEditor();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        Display.getCurrent().asyncExec(this::followEditor);
    }

    @Override
    public void partHidden(IWorkbenchPartReference part) {
        hidden |= EnergyPlugin.NETWORK_VIEW.equals(part.getId());
    }

    @Override
    public void partVisible(IWorkbenchPartReference part) {
        if (EnergyPlugin.NETWORK_VIEW.equals(part.getId())) {
            hidden = false;
            redraw();
        }
    }

    private void followEditor() {
        if (!panel.widget().control().isDisposed()) {
            file = Optional.ofNullable(workbench.getActiveEditor())
                    .map(editor -> ResourceUtil.getFile(editor.getEditorInput()))
                    .filter(source -> EXTENSIONS.contains(
                            String.valueOf(source.getFileExtension()).toLowerCase(Locale.ROOT)));
            followCaret();
            watch.watch(file);
        }
    }

    private void followCaret() {
        ITextEditor editor = Adapters.adapt(workbench.getActiveEditor(), ITextEditor.class);
        if (editor != null
                && editor.getSelectionProvider() != null
                && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection) {
            caretLine = selection.getStartLine() + 1;
        }
        drawn.filter(now -> file.equals(Optional.of(now.file()))).ifPresent(now -> {
            if (now.state() != State.LAST_GOOD
                    && !atLine(now.projects(), caretLine)
                            .equals(now.chart().network().project().name())) {
                redraw();
            }
            panel.select(Stream.ofNullable(now.activities().floorEntry(caretLine))
                    .mapToInt(Map.Entry::getValue)
                    .findFirst());
        });
    }

    private void redraw() {
        if (!hidden) {
            drawing.runAfterPause(monitor -> file.flatMap(source -> draw(source, monitor)), this::show);
        }
    }

    private Optional<Drawn> draw(IFile source, IProgressMonitor monitor) {
        List<LoadedProject> projects =
                SourceText.current(source).map(SourceText::projects).orElse(List.of());
        NavigableMap<Integer, String> beginnings = new TreeMap<>();
        projects.forEach(loaded -> beginnings.put(
                loaded.sources().locate(Part.of(Part.Kind.PROJECT)).line(),
                loaded.project().name()));
        return projects.stream()
                .filter(loaded -> loaded.project().name().equals(atLine(beginnings, caretLine)))
                .findFirst()
                .map(loaded -> {
                    Network network = new Network(loaded);
                    NetworkLayout.Shape shape = NetworkLayout.Shape.of(network, downward);
                    NetworkLayout layout = drawn.map(now -> now.chart().layout())
                            .filter(held -> held.shape().equals(shape))
                            .orElseGet(() -> NetworkLayout.of(shape, monitor));
                    NavigableMap<Integer, Integer> activities = new TreeMap<>();
                    for (int activity : layout.nodes().keySet()) {
                        Location place = loaded.sources().locate(Part.of(Part.Kind.ACTIVITY, activity));
                        if (IPath.fromOSString(place.file()).equals(source.getLocation())) {
                            activities.put(place.line(), activity);
                        }
                    }
                    return new Drawn(
                            source,
                            new NetworkChart(network, layout),
                            beginnings,
                            activities,
                            loaded.warnings().stream().anyMatch(Diagnostic::isError) ? State.SOUND_PARTS : State.WHOLE);
                });
    }

    private static String atLine(NavigableMap<Integer, String> projects, int line) {
        return Optional.ofNullable(projects.floorEntry(line))
                .orElseGet(projects::firstEntry)
                .getValue();
    }

    /** Where a slip hides activities that the last good state had, that state says more than the sound parts do. */
    private Optional<Drawn> orLastGood(Optional<Drawn> fresh) {
        return drawn.filter(old -> old.state() != State.SOUND_PARTS && file.equals(Optional.of(old.file())))
                .filter(old -> fresh.map(now -> now.state() == State.SOUND_PARTS
                                && projectOf(now).name().equals(projectOf(old).name())
                                && projectOf(now).size() < projectOf(old).size())
                        .orElse(true))
                .map(old -> new Drawn(
                        old.file(), old.chart(), fresh.orElse(old).projects(), new TreeMap<>(), State.LAST_GOOD))
                .or(() -> fresh);
    }

    private static Project projectOf(Drawn shown) {
        return shown.chart().network().project();
    }

    private void show(Optional<Drawn> fresh) {
        Optional<Drawn> next = orLastGood(fresh);
        drawn = next;
        panel.show(
                next.map(Drawn::chart).filter(chart -> !chart.layout().nodes().isEmpty()),
                file.map(source -> source.getName() + " has no activities that can be read.")
                        .orElse("Open a project to see its network."));
        describe.accept(next.map(NetworkPage::description).orElse(""));
        followCaret();
    }

    private static String description(Drawn shown) {
        NetworkChart chart = shown.chart();
        Project project = chart.network().project();
        int activities = chart.layout().nodes().size();
        int links = chart.layout().shape().ends().size();
        String part = activities == project.size() && links == project.links().size()
                ? ""
                : "  ·  showing " + activities + " of " + project.size() + " activities, " + links + " of "
                        + project.links().size() + " links";
        String summary =
                switch (shown.state()) {
                    case WHOLE -> chart.network().summary();
                    case SOUND_PARTS ->
                        chart.network().hasCycle() ? chart.network().summary() : "only the parts without errors";
                    case LAST_GOOD -> "the last state without errors";
                };
        return project.name() + part + "  ·  " + summary;
    }

    private void open(Hit hit) {
        drawn.ifPresent(now -> SourceLinks.partOf(hit).ifPresent(part -> {
            SourceLinks.reveal(
                    workbench,
                    now.file(),
                    now.chart().network().loaded().sources().locate(part));
            if (part.kind() == Part.Kind.ACTIVITY) {
                panel.select(OptionalInt.of(part.index()));
            }
        }));
    }
}
