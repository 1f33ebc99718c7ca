package org.psplib.energy.dsl.ui.views;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Does one kind of work off the UI thread. A request replaces any that waits, so a slow task never piles up. */
final class Background {
    private final Control owner;
    private final Job job;
    private final AtomicReference<Optional<Consumer<IProgressMonitor>>> waiting =
            new AtomicReference<>(Optional.empty());

    Background(Control owner, String name) {
        this.owner = owner;
        job = Job.createSystem(name, (ICoreRunnable)
                monitor -> waiting.getAndSet(Optional.empty()).ifPresent(task -> task.accept(monitor)));
        owner.addDisposeListener(event -> job.cancel());
    }

    /** The outcome is handed over on the UI thread, unless the owner is gone by then. */
    <T> void run(Supplier<T> work, Consumer<T> show) {
        schedule(0, monitor -> work.get(), show);
    }

    /** Cancels the work under way, and begins once no request has come for a moment. */
    <T> void runAfterPause(Function<IProgressMonitor, T> work, Consumer<T> show) {
        job.cancel();
        schedule(250, work, show);
    }

    private <T> void schedule(long delayMillis, Function<IProgressMonitor, T> work, Consumer<T> show) {
        waiting.set(Optional.of(monitor -> {
            T outcome = work.apply(monitor);
            Display display = PlatformUI.getWorkbench().getDisplay();
            if (!monitor.isCanceled() && !display.isDisposed()) {
                display.asyncExec(() -> {
                    if (!owner.isDisposed()) {
                        show.accept(outcome);
                    }
                });
            }
        }));
        job.schedule(delayMillis);
    }
}
