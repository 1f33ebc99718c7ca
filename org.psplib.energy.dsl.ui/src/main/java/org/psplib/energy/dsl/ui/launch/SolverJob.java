package org.psplib.energy.dsl.ui.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.psplib.energy.formats.InputException;

/** Watches one child process to its end: shows progress, passes its output on, and stops it when asked. */
final class SolverJob extends Job {
    /** Done, proved infeasible, and none found in time: each comes with a result. */
    private static final Set<Integer> ORDERLY_EXITS = Set.of(0, 3, 4);

    private static final int LAST_REFUSAL_EXIT = 2;
    private static final Duration TICK = Duration.ofMillis(50);
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(5);
    private static final int MESSAGES_KEPT = 12;

    private final Process child;
    private final SolverProcess process;
    private final Listener listener;
    private final Optional<Duration> expected;
    private final LineReader output;
    private final LineReader errors;
    private final Deque<String> lastMessages = new ArrayDeque<>();

    SolverJob(Process child, SolverProcess process, Listener listener, Optional<Duration> expected) {
        super(process.getLabel());
        this.child = child;
        this.process = process;
        this.listener = listener;
        this.expected = expected;
        output = new LineReader(child.inputReader(UTF_8));
        errors = new LineReader(child.errorReader(UTF_8));
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Optional<String> failure = Optional.of("The run ended on an internal error. The Error Log has the details.");
        try {
            failure = watch(monitor);
        } catch (InputException e) {
            failure = Optional.of(
                    "The solver's result does not fit the file as it was read. Run it again.\n" + e.getMessage());
        } catch (InterruptedException e) {
            failure = Optional.empty();
            Thread.currentThread().interrupt();
        } finally {
            int status = child.destroyForcibly().onExit().join().exitValue();
            listener.onEnd(failure);
            process.ended(failure.isEmpty() && process.isStopWanted() ? 0 : status);
        }
        return Status.OK_STATUS;
    }

    private Optional<String> watch(IProgressMonitor monitor) throws InputException, InterruptedException {
        monitor.beginTask(
                getName(),
                expected.map(time -> (int) Math.min(time.dividedBy(TICK) + 1, Integer.MAX_VALUE))
                        .orElse(IProgressMonitor.UNKNOWN));
        while (!process.isStopWanted() && !child.waitFor(TICK.toMillis(), TimeUnit.MILLISECONDS)) {
            passOn();
            monitor.subTask(listener.status());
            monitor.worked(1);
            if (monitor.isCanceled()) {
                process.terminate();
            }
        }
        boolean killed = process.isStopWanted() && !stopInOrder();
        if (killed) {
            // Through the handle, which leaves the pipes open for what is still in them.
            child.toHandle().destroyForcibly();
        }
        int status = child.waitFor();
        output.awaitEnd();
        errors.awaitEnd();
        passOn();
        return killed || ORDERLY_EXITS.contains(status) ? Optional.empty() : Optional.of(explain(status));
    }

    private boolean stopInOrder() throws InputException, InterruptedException {
        passOn();
        if (!listener.hasWorkToKeep()) {
            return !child.isAlive();
        }
        try (OutputStream input = child.getOutputStream()) {
            input.write("stop\n".getBytes(UTF_8));
        } catch (IOException alreadyEnded) {
            // Then there is nothing left to stop.
        }
        return child.waitFor(TIME_TO_STOP.toMillis(), TimeUnit.MILLISECONDS);
    }

    private void passOn() throws InputException {
        for (String message : errors.take()) {
            listener.onMessage(message);
            lastMessages.addLast(message);
            if (lastMessages.size() > MESSAGES_KEPT) {
                lastMessages.removeFirst();
            }
        }
        List<String> lines = output.take();
        if (!lines.isEmpty()) {
            listener.onOutput(lines);
        }
    }

    private String explain(int status) {
        String said = String.join("\n", lastMessages).strip();
        if (status > 0 && status <= LAST_REFUSAL_EXIT && !said.isEmpty()) {
            return said.replaceFirst("^error: ", "");
        }
        return ("The solver ended unexpectedly, with exit status " + status
                        + ". It may have run out of memory. Run it again, or choose the solver 'search'.\n" + said)
                .strip();
    }
}
