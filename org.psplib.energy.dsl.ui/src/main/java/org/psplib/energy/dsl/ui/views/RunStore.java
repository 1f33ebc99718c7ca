package org.psplib.energy.dsl.ui.views;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.util.Throttler;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.solve.Result;

/** The latest runs, newest first, and the one that the Schedule view shows. Safe for many threads. */
public final class RunStore {
    static final int MOST_RUNS = 50;

    private static @Nullable RunStore shared;

    private final RunFiles files;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final List<StoredRun> runs = new ArrayList<>();
    private String selectedId = "";
    private int selectedPoint;

    RunStore(Path folder) {
        files = new RunFiles(folder);
    }

    /** The workspace's store. Runs from before a restart appear once they have been read. */
    public static synchronized RunStore get() {
        if (shared == null) {
            RunStore store = new RunStore(
                    Platform.getStateLocation(EnergyPlugin.bundle()).toPath().resolve("runs"));
            Job.createSystem("Reading earlier runs", (ICoreRunnable) monitor -> store.restore())
                    .schedule();
            shared = store;
        }
        return shared;
    }

    /** Adds a run and selects it. Call it right after reading the file, whose text is noted to detect later changes. */
    public RunHandle begin(IFile source, LoadedProject loaded) {
        StoredRun run = new StoredRun(
                UUID.randomUUID().toString(),
                System.currentTimeMillis(),
                source.getFullPath().toPortableString(),
                SourceText.saved(source).map(SourceText::digest).orElse(""),
                loaded.project().name(),
                true,
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
        add(run);
        return new RunHandle(this, run.id());
    }

    /** Adds a schedule that was edited by hand as a run of its own, of the same text as the run that it came from. */
    void keep(StoredRun origin, Result edited) {
        StoredRun run = new StoredRun(
                UUID.randomUUID().toString(),
                System.currentTimeMillis(),
                origin.source(),
                origin.digest(),
                origin.projectName(),
                true,
                Optional.of(edited),
                Optional.empty(),
                Optional.empty());
        add(run);
        // Ending it writes its file.
        Job.createSystem("Keeping a schedule", (ICoreRunnable) monitor -> new RunHandle(this, run.id()).finish())
                .schedule();
    }

    private void add(StoredRun run) {
        List<StoredRun> surplus;
        synchronized (this) {
            runs.add(0, run);
            surplus = runs.stream().skip(MOST_RUNS).toList();
        }
        select(run.id(), 0);
        remove(surplus);
    }

    public synchronized List<StoredRun> runs() {
        return List.copyOf(runs);
    }

    /** The run chosen last, or else the newest. */
    public synchronized Optional<StoredRun> selected() {
        return find(selectedId).or(() -> runs.stream().findFirst());
    }

    /** The position of the chosen point, where the selected run is a front. */
    synchronized int selectedPoint() {
        return selectedPoint;
    }

    void select(String id, int point) {
        synchronized (this) {
            selectedId = id;
            selectedPoint = point;
        }
        listeners.forEach(Runnable::run);
    }

    /** Runs that are still going stay. */
    void remove(List<StoredRun> unwanted) {
        for (StoredRun run : unwanted) {
            if (!run.isRunning()) {
                synchronized (this) {
                    runs.removeIf(held -> held.id().equals(run.id()));
                }
                files.delete(run.id());
            }
        }
        listeners.forEach(Runnable::run);
    }

    /** Runs on the UI thread after changes, a few times a second at most, for as long as the control lives. */
    void whileAlive(Control control, Runnable refresh) {
        var throttler = new Throttler(control.getDisplay(), Duration.ofMillis(80), () -> {
            if (!control.isDisposed()) {
                refresh.run();
            }
        });
        Runnable listener = throttler::throttledExec;
        listeners.add(listener);
        control.addDisposeListener(event -> listeners.remove(listener));
    }

    void change(String id, UnaryOperator<StoredRun> change) {
        Optional<StoredRun> changed;
        synchronized (this) {
            changed = find(id).filter(StoredRun::isRunning).map(change);
            changed.ifPresent(run -> runs.replaceAll(held -> held.id().equals(id) ? run : held));
        }
        changed.filter(run -> !run.isRunning() && run.project().isPresent()).ifPresent(files::write);
        listeners.forEach(Runnable::run);
    }

    void restore() {
        List<StoredRun> earlier = files.readAll();
        synchronized (this) {
            earlier.stream().filter(run -> find(run.id()).isEmpty()).toList().forEach(runs::add);
            runs.sort(Comparator.comparingLong(StoredRun::beganMillis).reversed());
        }
        listeners.forEach(Runnable::run);
    }

    private Optional<StoredRun> find(String id) {
        return runs.stream().filter(run -> run.id().equals(id)).findFirst();
    }
}
