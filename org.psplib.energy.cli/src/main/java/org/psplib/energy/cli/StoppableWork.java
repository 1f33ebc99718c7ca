package org.psplib.energy.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.psplib.energy.solve.Cancellation;
import picocli.CommandLine.Model.CommandSpec;

/** A piece of work that the user can stop: by Ctrl-C or, under {@code --events}, through standard input. */
final class StoppableWork implements AutoCloseable {
    private static final long TICK_MILLIS = 200;
    /** Tools such as {@code timeout} send one signal twice in quick succession. */
    private static final long SAME_SIGNAL_NANOS = 1_000_000_000;

    private final Cancellation cancellation = new Cancellation();
    private final PrintWriter err;
    private final boolean onTerminal;
    private volatile OptionalLong interruptedAt = OptionalLong.empty();
    private boolean closed;
    private int shownWidth;

    /** With {@code events}, a line {@code stop} or the end of standard input stops the work. */
    StoppableWork(CommandSpec spec, boolean events) {
        Main main = Main.of(spec);
        err = spec.commandLine().getErr();
        onTerminal = main.ownsProcess() && !events && errorStreamIsTerminal();
        if (main.ownsProcess()) {
            Signals.onInterrupt(this::interrupt);
        }
        if (events) {
            inBackground(() -> awaitStop(main.in()));
        }
    }

    Cancellation cancellation() {
        return cancellation;
    }

    boolean wasInterrupted() {
        return interruptedAt.isPresent();
    }

    /** Keeps one line of progress fresh on standard error, if that is a terminal. */
    void showProgress(Supplier<String> line) {
        if (onTerminal) {
            repeat(() -> show(line.get()));
        }
    }

    /** Runs an action five times a second, and never after {@link #close()} has returned. */
    void repeat(Runnable action) {
        inBackground(() -> {
            try {
                do {
                    Thread.sleep(TICK_MILLIS);
                } while (runIfOpen(action));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
    }

    /** Prints a message without tangling it with the line of progress. */
    synchronized void tell(String message) {
        show("");
        err.println(message);
    }

    @Override
    public synchronized void close() {
        closed = true;
        show("");
    }

    private synchronized boolean runIfOpen(Runnable action) {
        if (!closed) {
            action.run();
        }
        return !closed;
    }

    private synchronized void show(String line) {
        if (shownWidth > 0 || !line.isEmpty()) {
            err.print("\r" + line + " ".repeat(Math.max(0, shownWidth - line.length())) + "\r");
            err.flush();
            shownWidth = line.length();
        }
    }

    private void interrupt() {
        if (interruptedAt.isEmpty()) {
            interruptedAt = OptionalLong.of(System.nanoTime());
            cancellation.cancel();
        } else if (System.nanoTime() - interruptedAt.getAsLong() > SAME_SIGNAL_NANOS) {
            System.exit(ExitStatus.INTERRUPTED);
        }
    }

    private void awaitStop(InputStream in) {
        try {
            BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
            String line = lines.readLine();
            while (line != null && !line.strip().equals("stop")) {
                line = lines.readLine();
            }
        } catch (IOException e) {
            tell("note: Standard input was lost, so the run stops.");
        }
        cancellation.cancel();
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "stoppable-work");
        thread.setDaemon(true);
        thread.start();
    }

    /** Java cannot tell. Linux is asked directly; elsewhere the start script says. */
    private static boolean errorStreamIsTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return Boolean.getBoolean("psplib.terminal");
        }
    }
}
