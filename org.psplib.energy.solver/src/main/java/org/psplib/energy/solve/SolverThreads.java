package org.psplib.energy.solve;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.model.Internal;

/**
 * The threads that work on a run in the background. Loading and presolving cannot be interrupted, so the caller waits
 * here instead, and returns on time even where a thread is slow to end. What such a thread finds later is dropped.
 */
@Internal
public final class SolverThreads implements AutoCloseable {
    private static final long POLL_MILLIS = 10;
    private static final long GRACE_MILLIS = 150;
    private static final long EXIT_MILLIS = 5_000;
    private static final Set<Thread> EVERYONE = ConcurrentHashMap.newKeySet();

    static {
        // Native code must not be running while the process unloads it.
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(SolverThreads::beforeExit));
        } catch (IllegalStateException alreadyExiting) {
            beforeExit();
        }
    }

    private static volatile boolean exiting;

    private final Run run;
    private final double secondsAllowed;
    private final Shared shared;

    /** What all views of the same threads have in common. */
    private static final class Shared {
        final Set<Thread> members = ConcurrentHashMap.newKeySet();
        final Set<Runnable> interrupts = ConcurrentHashMap.newKeySet();
        final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        volatile boolean closing;
        boolean closed;
    }

    /** Unwinds a thread whose work is no longer wanted. */
    private static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** A run that is limited by schedules alone gives the threads the default time. */
    public SolverThreads(Run run) {
        this.run = run;
        shared = new Shared();
        double left = run.secondsLeft();
        secondsAllowed =
                run.seconds() + (Double.isFinite(left) ? left : (double) SolveOptions.DEFAULT_TIME_LIMIT.toSeconds());
        Thread watch = new Thread(this::watch, "solver-watch");
        watch.setDaemon(true);
        watch.start();
    }

    private SolverThreads(SolverThreads whole, Run view) {
        run = view;
        secondsAllowed = whole.secondsAllowed;
        shared = whole.shared;
    }

    /** The same threads, with what they report credited to this engine. */
    public SolverThreads creditedTo(String engine) {
        return new SolverThreads(this, run.creditedTo(engine));
    }

    public Run run() {
        return run;
    }

    /** True on a thread that is not waited for once its run is over. */
    public static boolean isMember() {
        return EVERYONE.contains(Thread.currentThread());
    }

    /** The share of the time limit that has passed. */
    public double progress() {
        return run.seconds() / secondsAllowed;
    }

    /**
     * True once this share of the time limit has passed, counted from now. A generous limit must not slow an easy
     * project down, so its shares begin as those of the default limit and grow with the time spent.
     */
    public BooleanSupplier after(double share) {
        double pace = Math.max((double) SolveOptions.DEFAULT_TIME_LIMIT.toSeconds(), 3 * run.seconds());
        double then = run.seconds() + share * Math.min(secondsAllowed, pace);
        return () -> run.seconds() >= then;
    }

    public boolean isOver() {
        return shared.closing || exiting || run.shouldStop() || progress() >= 1;
    }

    /** Ends the calling member if the run is over. */
    public void checkpoint() {
        if (isOver()) {
            throw new Stopped();
        }
    }

    /** Lets the calling member idle. */
    public void pauseUntil(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            checkpoint();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        }
    }

    public void start(Runnable work) {
        Thread member = new Thread(() -> perform(work), "solver");
        member.setDaemon(true);
        shared.members.add(member);
        EVERYONE.add(member);
        member.start();
    }

    /** Does the work as a member, and waits until it is done or the run is over. */
    public void call(Runnable work) {
        AtomicBoolean done = new AtomicBoolean();
        start(() -> {
            work.run();
            done.set(true);
        });
        awaitUnless(done::get);
    }

    /** Changes the run, unless its result has been handed out. */
    public void report(Consumer<Run> finding) {
        synchronized (shared) {
            if (!shared.closed) {
                finding.accept(run);
            }
        }
    }

    /** Makes a long call, while another thread runs {@code interrupt} every few milliseconds. */
    public <T> T interruptibly(Supplier<T> call, Runnable interrupt) {
        checkpoint();
        shared.interrupts.add(interrupt);
        try {
            return call.get();
        } finally {
            shared.interrupts.remove(interrupt);
        }
    }

    /** From a callback that must not throw: ends the run, and lets {@link #close()} throw this. */
    public void fail(Throwable cause) {
        shared.failure.compareAndSet(null, cause);
        run.finish();
    }

    /** Waits until every member is done or the run is over. */
    public void await() {
        awaitUnless(() -> false);
    }

    public void awaitUnless(BooleanSupplier enough) {
        while (!shared.members.isEmpty() && !isOver() && !enough.getAsBoolean()) {
            shared.closing |= !join(shared.members, POLL_MILLIS);
        }
    }

    @Override
    public void close() {
        shared.closing = true;
        shared.interrupts.forEach(Runnable::run);
        join(shared.members, GRACE_MILLIS);
        synchronized (shared) {
            shared.closed = true;
        }
        Throwable cause = shared.failure.get();
        if (cause instanceof Error error) {
            throw error;
        }
        if (cause instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void perform(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | Error e) {
            if (!(e instanceof Stopped)) {
                fail(e);
            }
        } finally {
            shared.members.remove(Thread.currentThread());
            EVERYONE.remove(Thread.currentThread());
        }
    }

    private void watch() {
        while (!shared.closing || !shared.members.isEmpty()) {
            shared.interrupts.forEach(Runnable::run);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        }
    }

    private static void beforeExit() {
        exiting = true;
        join(EVERYONE, EXIT_MILLIS);
    }

    /** False where the waiting thread was interrupted. */
    private static boolean join(Set<Thread> threads, long millis) {
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        try {
            for (Thread thread : threads) {
                TimeUnit.NANOSECONDS.timedJoin(thread, end - System.nanoTime());
            }
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
