package org.psplib.energy.dsl.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.xtext.service.OperationCanceledError;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.ide.Hint;
import org.psplib.energy.dsl.ide.Outline;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.ui.EnergyPlugin;

/** Keeps one editor's text analysed. The work runs in a background job, which the next key cancels. */
final class LiveModel implements IDocumentListener, ITextInputListener {
    private static final long PAUSE_MILLIS = 200;
    private static final Map<ITextViewer, LiveModel> OPEN = new ConcurrentHashMap<>();

    private final Display display;
    private final AtomicLong revision = new AtomicLong();
    private final List<Consumer<Analysis>> listeners = new CopyOnWriteArrayList<>();
    private final Job job = Job.createSystem("Checking the energy project", this::analyse);
    private final DependencyWatch dependencies = new DependencyWatch(this::invalidate);
    private volatile @Nullable IDocument document;
    private volatile @Nullable Analysis latest;

    private LiveModel(ITextViewer viewer) {
        display = viewer.getTextWidget().getDisplay();
        viewer.addTextInputListener(this);
        viewer.getTextWidget().addDisposeListener(event -> {
            OPEN.remove(viewer);
            dependencies.stop();
            inputDocumentChanged(document, null);
        });
        inputDocumentChanged(null, viewer.getDocument());
    }

    /** Made on first use, and ended with the viewer. Call on the UI thread. */
    static LiveModel start(ITextViewer viewer) {
        return OPEN.computeIfAbsent(viewer, LiveModel::new);
    }

    static Optional<LiveModel> of(@Nullable ITextViewer viewer) {
        return Optional.ofNullable(viewer).map(OPEN::get);
    }

    /** The analysis of a file's present text, if it is open and has one. */
    static Optional<Analysis> currentOf(Path file) {
        return OPEN.values().stream()
                .flatMap(model -> model.current().stream())
                .filter(analysis -> analysis.snapshot().file().equals(file))
                .findFirst();
    }

    /** Of the viewer's present text. Parses it if the background job has not got there yet. */
    static Snapshot snapshotOf(ITextViewer viewer) {
        IDocument text = viewer.getDocument();
        return of(viewer)
                .flatMap(LiveModel::current)
                .map(Analysis::snapshot)
                .orElseGet(() -> new Snapshot(Buffers.pathOf(text), text.get(), Buffers.ALL));
    }

    /** Empty from a change until its analysis is done. */
    Optional<Analysis> current() {
        return Optional.ofNullable(latest).filter(analysis -> analysis.revision() == revision.get());
    }

    /** The listener is called on the UI thread, and only with an analysis of the present text. */
    void listen(Consumer<Analysis> listener) {
        listeners.add(listener);
    }

    void forget(Consumer<Analysis> listener) {
        listeners.remove(listener);
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        revision.incrementAndGet();
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        invalidate();
    }

    @Override
    public void inputDocumentAboutToBeChanged(@Nullable IDocument old, @Nullable IDocument next) {}

    @Override
    public void inputDocumentChanged(@Nullable IDocument old, @Nullable IDocument next) {
        IDocument before = document;
        Analysis last = latest;
        document = next;
        latest = null;
        if (before != null) {
            before.removeDocumentListener(this);
            Path file = last == null ? Buffers.pathOf(before) : last.snapshot().file();
            // The closing editor holds its unsaved text until this event is over.
            display.asyncExec(() -> Job.createSystem(
                            "Checking the saved energy project", (ICoreRunnable) monitor -> restoreMarkers(file))
                    .schedule());
        }
        if (next != null) {
            next.addDocumentListener(this);
        }
        invalidate();
    }

    private void restoreMarkers(Path file) throws CoreException {
        try {
            job.join();
            LiveMarkers.restore(file);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void invalidate() {
        revision.incrementAndGet();
        job.cancel();
        if (document != null) {
            job.schedule(latest == null ? 0 : PAUSE_MILLIS);
        }
    }

    private IStatus analyse(IProgressMonitor monitor) {
        long started = revision.get();
        IDocument source = document;
        if (source == null) {
            return Status.CANCEL_STATUS;
        }
        CancelIndicator outdated = () -> revision.get() != started;
        try {
            Snapshot snapshot = new Snapshot(Buffers.pathOf(source), source.get(), Buffers.ALL, outdated);
            dependencies.watch(snapshot.dependencies());
            Analysis analysis = new Analysis(
                    started,
                    snapshot,
                    snapshot.issues(outdated),
                    Hint.allIn(snapshot, outdated),
                    Outline.of(snapshot),
                    Outline.folds(snapshot.text()));
            new OperationCanceledManager().checkCanceled(outdated);
            latest = analysis;
            LiveMarkers.show(source, analysis);
            if (!display.isDisposed()) {
                display.asyncExec(() -> current()
                        .filter(now -> now.revision() == started)
                        .ifPresent(now -> listeners.forEach(listener -> listener.accept(now))));
            }
            return Status.OK_STATUS;
        } catch (OperationCanceledError e) {
            return Status.CANCEL_STATUS;
        } catch (CoreException | RuntimeException e) {
            // A job's failure would open a dialog at every key.
            EnergyPlugin.log().error("Cannot check " + Buffers.pathOf(source), e);
            return Status.CANCEL_STATUS;
        }
    }
}
