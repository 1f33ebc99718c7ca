package org.psplib.energy.dsl.ui.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.console.ConsolePlugin;
import org.junit.jupiter.api.Test;
import org.psplib.energy.dsl.ui.testing.Samples;
import org.psplib.energy.dsl.ui.testing.Widgets;

class LeakTest extends LaunchCase {
    private static final int LAUNCHES = 100;
    /** The others are stopped while they start, which takes far less time. */
    private static final int ONE_IN_THIS_MANY_SOLVES = 10;
    /** Pools and caches come and go, but a leak in the launches that solve would leave one for each. */
    private static final int SLACK = 6;

    @Test
    void aHundredLaunchesAndStopsLeaveNothingBehind() throws Exception {
        IFile file = file("hard.rcp", Samples.hard());
        Display display = Display.getCurrent();
        display.setTracking(true);
        try {
            // The views and the console make their own widgets and images at first use.
            launchAndStop(file, false);
            launchAndStop(file, true);
            long threads = threads();
            int controls = controls(display);
            int handles = graphicsHandles(display).size();

            for (int i = 1; i <= LAUNCHES; i++) {
                launchAndStop(file, i % ONE_IN_THIS_MANY_SOLVES == 0);
            }

            assertThat(ProcessHandle.current().children()).isEmpty();
            assertThat(graphicsHandles(display)).hasSizeLessThanOrEqualTo(handles + SLACK);
            assertThat(controls(display)).isLessThanOrEqualTo(controls + SLACK);
            waitUntil("the threads have ended", () -> threads() <= threads + SLACK);
            assertThat(ConsolePlugin.getDefault().getConsoleManager().getConsoles())
                    .hasSizeLessThanOrEqualTo(2);
        } finally {
            display.setTracking(false);
        }
    }

    private void launchAndStop(IFile file, boolean solve) throws Exception {
        ILaunch launch = start(endless(file));
        if (solve) {
            waitForSchedule();
        }
        stop(launch);
        assertThat(run().isRunning()).isFalse();
        assertThat(run().failure()).isEmpty();
    }

    private static long threads() {
        return Thread.getAllStackTraces().size();
    }

    private static int controls(Display display) {
        return Arrays.stream(display.getShells())
                .mapToInt(shell -> new Widgets(shell).all(Control.class).size())
                .sum();
    }

    /** The images, fonts, cursors and contexts made since tracking began, and not disposed. */
    private static List<Object> graphicsHandles(Device device) {
        return Arrays.stream(device.getDeviceData().objects).toList();
    }
}
