package org.psplib.energy.dsl.ui.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.dsl.ui.WorkspaceProjects;
import org.psplib.energy.dsl.ui.views.RunStore;

class SolveFromTableTest extends LaunchCase {
    private static final String SHOP = """
            routing Gear { activity cut { duration 2  uses saw } }
            project Shop { resource saw capacity 1  orders file "orders.csv" }""";

    @Test
    void solvesTheFileThatReadsTheTableInFront() throws Exception {
        file("other.energy", "project Other { activity a { duration 1 } }");
        IFile shop = file("shop.energy", SHOP);
        open(file("orders.csv", "order,routing\na,Gear\nb,Gear\n"));

        solve();

        assertThat(run().source()).isEqualTo(shop.getFullPath().toPortableString());
        assertThat(makespan()).isEqualTo(4);
    }

    @Test
    void ofSeveralReadersItSolvesTheOneWhoseRunIsShown() throws Exception {
        file("a.energy", SHOP);
        IFile shown = file("b.energy", SHOP);
        IFile orders = file("orders.csv", "order,routing\na,Gear\n");
        RunStore.get()
                .begin(shown, WorkspaceProjects.load(shown, Optional.empty()))
                .finish();
        open(orders);

        solve();

        assertThat(run().source()).isEqualTo(shown.getFullPath().toPortableString());
        assertThat(makespan()).isEqualTo(2);
    }

    private void solve() throws Exception {
        PlatformUI.getWorkbench()
                .getService(IHandlerService.class)
                .executeCommand(EnergyPlugin.ID + ".solveFile", null);
        waitUntil(
                "the solver runs",
                () -> manager.getLaunches().length == 1 && manager.getLaunches()[0].getProcesses().length == 1);
        finish(manager.getLaunches()[0]);
        waitForSchedule();
    }
}
