package org.psplib.energy.dsl.ui.testing;

import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Prints one line for each test, and counts. */
final class Report implements TestExecutionListener {
    private static final int FRAMES_SHOWN = 12;
    private static final Duration LONGEST_TEST = Duration.ofMinutes(6);

    private int passed;
    private int failed;
    private int skipped;
    private volatile long started = System.nanoTime();

    @Override
    public void executionStarted(TestIdentifier test) {
        started = System.nanoTime();
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        skipped++;
        print("skipped", test);
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        switch (result.getStatus()) {
            case SUCCESSFUL -> {
                if (test.isTest()) {
                    passed++;
                    print("ok", test);
                }
            }
            case ABORTED -> executionSkipped(test, "");
            case FAILED -> {
                failed++;
                print("FAILED", test);
                result.getThrowable().ifPresent(Report::printCauses);
            }
        }
    }

    /** A modal dialog blocks the UI thread for good, so another thread must say where, and end the run. */
    void watch(Thread uiThread) {
        Runnable check = () -> {
            if (System.nanoTime() - started > LONGEST_TEST.toNanos()) {
                System.out.println("FAILED  a test hangs:");
                Arrays.stream(uiThread.getStackTrace()).forEach(frame -> System.out.println("        at " + frame));
                Runtime.getRuntime().halt(1);
            }
        };
        new Timer("Test watchdog", true)
                .schedule(
                        new TimerTask() {
                            @Override
                            public void run() {
                                check.run();
                            }
                        },
                        0,
                        5_000);
    }

    boolean isGreen() {
        return failed == 0 && passed > 0;
    }

    String summary() {
        return "workbench: " + passed + " passed, " + failed + " failed, " + skipped + " skipped";
    }

    private void print(String outcome, TestIdentifier test) {
        String owner = test.getSource().orElse(null) instanceof MethodSource method
                ? method.getJavaClass().getSimpleName() + "."
                : "";
        double seconds = (System.nanoTime() - started) / 1e9;
        System.out.printf(Locale.ROOT, "%-7s %s%s %.1f s%n", outcome, owner, test.getDisplayName(), seconds);
    }

    private static void printCauses(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            System.out.println("    " + cause);
            Arrays.stream(cause.getStackTrace())
                    .takeWhile(frame -> !frame.getClassName().startsWith("jdk.internal.reflect"))
                    .limit(FRAMES_SHOWN)
                    .forEach(frame -> System.out.println("        at " + frame));
        }
    }
}
