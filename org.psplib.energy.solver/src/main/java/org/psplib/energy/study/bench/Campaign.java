package org.psplib.energy.study.bench;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.solve.Cancellation;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Result;

/** Makes the runs that a log does not hold yet, several at a time, and adds each to the log as it ends. */
public final class Campaign {
    /** Reads a task's project and solves it. */
    @FunctionalInterface
    public interface Runner {
        Result run(PlannedRun task, Cancellation cancellation) throws InputException;
    }

    private final List<PlannedRun> tasks;
    private final RunLog log;
    private final List<PlannedRun> open;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger ended = new AtomicInteger();

    public Campaign(List<PlannedRun> tasks, RunLog log) {
        this.tasks = List.copyOf(tasks);
        this.log = log;
        Set<RunKey> seen = new HashSet<>();
        open = tasks.stream()
                .filter(task -> log.find(task).isEmpty() && seen.add(task.key()))
                .toList();
    }

    public int total() {
        return tasks.size();
    }

    /** How many runs an earlier call had made. */
    public int resumed() {
        return tasks.size() - open.size();
    }

    /** Resumed and failed runs count too. */
    public int done() {
        return resumed() + ended.get();
    }

    /**
     * Returns when all runs have ended or been cancelled. A cancelled run is not stored, since it did not have its full
     * limit. A run that fails is told to {@code failures}, and the others go on.
     *
     * @throws InputException where the log cannot be written
     * @throws RefusalException where a solver refuses the options, which are the same for every run
     */
    public void run(Runner runner, int jobs, Cancellation cancellation, BiConsumer<PlannedRun, Exception> failures)
            throws InputException, InterruptedException {
        Callable<Integer> worker = () -> {
            boolean orderly = false;
            try {
                for (int index = next.getAndIncrement();
                        index < open.size() && !cancellation.isCancelled();
                        index = next.getAndIncrement()) {
                    make(open.get(index), runner, cancellation, failures);
                }
                orderly = true;
                return 0;
            } finally {
                if (!orderly) {
                    cancellation.cancel();
                }
            }
        };
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try {
            for (Future<Integer> outcome : pool.invokeAll(Collections.nCopies(jobs, worker))) {
                outcome.get();
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof InputException input) {
                throw input;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e.getCause());
        } finally {
            pool.shutdown();
        }
    }

    /** This campaign's runs; the log may hold others too. */
    public List<LoggedRun> runs() {
        return tasks.stream().flatMap(task -> log.find(task).stream()).toList();
    }

    private void make(
            PlannedRun task, Runner runner, Cancellation cancellation, BiConsumer<PlannedRun, Exception> failures)
            throws InputException {
        Result result;
        try {
            result = runner.run(task, cancellation);
        } catch (InputException | RuntimeException e) {
            if (e instanceof RefusalException refusal && refusal.isAboutOptions()) {
                throw refusal;
            }
            failures.accept(task, e);
            ended.incrementAndGet();
            return;
        }
        if (!cancellation.isCancelled()) {
            log.append(task, result);
            ended.incrementAndGet();
        }
    }
}
