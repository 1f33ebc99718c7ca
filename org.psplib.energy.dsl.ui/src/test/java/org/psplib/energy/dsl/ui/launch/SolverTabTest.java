package org.psplib.energy.dsl.ui.launch;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.psplib.energy.dsl.ui.testing.Samples;
import org.psplib.energy.dsl.ui.testing.Widgets;

class SolverTabTest extends LaunchCase {
    private final Shell shell = new Shell();
    private final SolverTab tab = new SolverTab();
    private final Widgets widgets = new Widgets(shell);
    private LaunchSettings plain;
    private ILaunchConfigurationWorkingCopy configuration;

    @BeforeEach
    void showTab() throws Exception {
        plain = LaunchSettings.of(
                LaunchCommand.SOLVE, file("pair.energy", Samples.PAIR + "project Other extends Pair { }"));
        configuration = configuration(plain);
        tab.createControl(shell);
        tab.initializeFrom(configuration);
    }

    @AfterEach
    void closeTab() {
        shell.dispose();
    }

    @Test
    void eachFieldBecomesAnOption() throws Exception {
        widgets.choose("Project", "Other");
        widgets.choose("Objective", "Shortest");
        widgets.choose("Solver", "ga");
        widgets.type("Time limit", "0.5");
        widgets.type("Seed", "-3");
        widgets.type("population", "40");
        tab.performApply(configuration);

        assertThat(tab.isValid(configuration)).isTrue();
        assertThat(LaunchSettings.readFrom(configuration).arguments())
                .endsWith(
                        "--events",
                        "--project=Other",
                        "--solver=ga",
                        "--objective=makespan",
                        "--time-limit=0.5",
                        "--seed=-3",
                        "--param=population=40");
    }

    @Test
    void aBadValueIsNamedBeforeTheLaunch() {
        widgets.type("Schedules", "5,000");
        tab.performApply(configuration);

        assertThat(tab.isValid(configuration)).isFalse();
        assertThat(tab.getErrorMessage()).contains("schedules must be a whole number");
    }

    @Test
    void runAsReusesAnEditedConfiguration() throws Exception {
        widgets.type("Seed", "9");
        tab.performApply(configuration);
        configuration.doSave();

        assertThat(LaunchSettings.readFrom(SolveShortcut.configurationFor(plain))
                        .get(Setting.SEED))
                .isEqualTo("9");
        assertThat(SolveShortcut.configurationFor(plain.with(Setting.PROJECT, "Other"))
                        .getName())
                .isEqualTo("pair.energy - Other");
    }
}
