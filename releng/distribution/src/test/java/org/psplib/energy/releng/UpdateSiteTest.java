package org.psplib.energy.releng;

import static org.assertj.core.api.Assertions.assertThat;
import static org.psplib.energy.releng.Program.CHECKOUT;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class UpdateSiteTest {
    @Test
    void theWorkbenchTestsPassInACleanEclipseWithTheSiteInstalled() throws Exception {
        // Under target, so that a failure leaves its logs to read.
        Path work = Folders.emptied(CHECKOUT.target("install-test"));
        Path base = work.resolve("base");
        Platform host = Platform.host();
        Bundle tests = CHECKOUT.workbenchTests();
        Eclipse eclipse = CleanEclipse.install(CHECKOUT.eclipseBundles(host), List.of(tests), base, work);

        eclipse.p2(
                "director",
                "-repository",
                Eclipse.uri(CHECKOUT.release("site")) + "," + Eclipse.uri(base),
                "-installIU",
                UpdateSite.FEATURE + ".feature.group," + tests.name());

        assertThat(eclipse.folder().resolve("plugins").toFile().list())
                .filteredOn(name -> name.startsWith("org.psplib.energy.natives."))
                .singleElement()
                .asString()
                .contains(host.os + "." + host.arch);
        try (Program workbench = new Program(
                work, Program.withDisplay(testCommand(eclipse, work, System.getProperty("workbench.tests", ""))))) {
            int status = workbench.exitStatus();
            System.out.println(workbench.output());
            assertThat(status).as("the exit status of the workbench tests").isZero();
            assertThat(workbench.output()).containsPattern("workbench: [1-9]\\d* passed, 0 failed");
        }
    }

    static List<String> testCommand(Eclipse eclipse, Path work, String tests) throws Exception {
        List<String> command = eclipse.command(
                "-Dpsplib.root=" + CHECKOUT.root(),
                "-Dpsplib.shared=" + System.getProperty("psplib.shared"),
                "-Dpsplib.tests=" + tests);
        // The workbench adds to the same coverage data as this test.
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-javaagent:") && option.contains("jacoco"))
                .forEach(agent -> command.add(1, agent));
        if (Platform.host().os.equals("macosx")) {
            command.add(1, "-XstartOnFirstThread");
        }
        command.addAll(List.of("-data", work.resolve("work space").toString()));
        command.addAll(List.of("-application", "org.psplib.energy.dsl.ui.tests"));
        return command;
    }
}
