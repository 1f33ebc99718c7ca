package org.psplib.energy.releng;

import static org.assertj.core.api.Assertions.assertThat;
import static org.psplib.energy.releng.Program.CHECKOUT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs the workbench tests that need the packaged IDE's own menus. */
class IdeMenusTest {
    @Test
    void everyMenuItemOfTheIdeRuns() throws Exception {
        Path work = Folders.emptied(CHECKOUT.target("menu-test"));
        List<Bundle> bundles = new ArrayList<>(EclipseFolder.ideBundles(CHECKOUT, Platform.host()));
        bundles.add(CHECKOUT.workbenchTests());
        Eclipse ide = new Eclipse(work.resolve("ide"));
        EclipseFolder.build(bundles, ide.folder());
        try (Program workbench =
                new Program(work, Program.withDisplay(UpdateSiteTest.testCommand(ide, work, "MenusTest")))) {
            int status = workbench.exitStatus();
            assertThat(workbench.output()).contains("workbench: 3 passed, 0 failed");
            assertThat(status).isZero();
        }
    }
}
