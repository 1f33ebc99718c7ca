package org.psplib.energy.dsl.ui.builder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psplib.energy.dsl.ui.InputWatch;
import org.psplib.energy.dsl.ui.testing.WorkbenchCase;

/** Tables are saved here as another program does it: on disk, without a word to Eclipse. */
class TablesTest extends WorkbenchCase {
    private static final String SHOP = """
            routing Gear { activity cut { duration 1 h  power 1 kW } }
            project Shop {
                start "2026-03-02 00:00" in "UTC"  slot 1 h  horizon 2 h  currency EUR
                orders file "orders.csv"
                tariff { price file "%s" }
                minimize cost
            }""";
    private static final String ORDERS = "order;routing;quantity\r\nzähler;Gear;1\r\ng2;Gear;2\r\n";
    private static final String PRICES = "time (UTC),EUR/kWh\n2026-03-02 00:00,1\n2026-03-02 01:00,2\n";

    @Test
    void aTableThatAnotherProgramSavesIsCheckedAndItsBadCellIsMarked() throws Exception {
        IFile source = shop("prices.csv");
        IFile orders = project.getFile("orders.csv");
        IFile prices = project.getFile("prices.csv");

        save(orders, ORDERS.replace("g2;Gear", "g2;Sprocket"));
        waitUntil("the routing is marked", () -> marked(orders).equals(List.of("Sprocket")));
        assertThat(problems(source)).hasSize(1);
        assertThat(problems(orders)[0].getAttribute(IMarker.MESSAGE, ""))
                .contains("Sprocket")
                .doesNotContain("orders.csv");

        save(orders, ORDERS.replace("Gear;2", "Gear;many"));
        waitUntil("the quantity is marked", () -> marked(orders).equals(List.of("many")));

        save(orders, ORDERS);
        save(prices, PRICES.replace(",2\n", ",2x\n"));
        waitUntil(
                "only the price is marked",
                () -> marked(prices).equals(List.of("2x")) && marked(orders).isEmpty());
    }

    @Test
    void theMarkerLeadsToTheCellDespiteAByteOrderMark() throws Exception {
        shop("prices.csv");
        IFile orders = file("orders.csv", "\uFEFF" + ORDERS.replace("g2;Gear", "g2;Sprocket"));
        waitUntil("the cell is marked", () -> problems(orders).length == 1);

        ITextEditor editor = IDE.openEditor(page(), problems(orders)[0]).getAdapter(ITextEditor.class);

        assertThat(((ITextSelection) editor.getSelectionProvider().getSelection()).getText())
                .isEqualTo("Sprocket");
    }

    @Test
    void twoReadersShareAMarkerWhichGoesWithTheLast() throws Exception {
        IFile first = shop("prices.csv");
        IFile second = file("other.energy", SHOP.formatted("prices.csv"));
        IFile orders = file("orders.csv", ORDERS.replace("g2;Gear", "g2;Sprocket"));
        build();
        assertThat(marked(orders)).containsExactly("Sprocket");

        first.delete(true, null);
        build();
        assertThat(marked(orders)).containsExactly("Sprocket");

        second.delete(true, null);
        build();
        assertThat(marked(orders)).isEmpty();
    }

    @Test
    void aMissingTableIsNoticedWhenItAppears() throws Exception {
        IFile source = shop("downloads/today.csv");
        assertThat(problems(source)).hasSize(1);

        Files.createDirectory(project.getLocation().toPath().resolve("downloads"));
        save(project.getFile("downloads/today.csv"), PRICES);

        waitUntil("the error has gone", () -> problems(source).length == 0);
    }

    @Test
    void aTableOutsideTheWorkspaceIsWatchedForTheBuilderAndTheEditor(@TempDir Path folder) throws Exception {
        Path prices = Files.writeString(folder.resolve("prices.csv"), PRICES);
        IFile source = shop(prices.toString().replace('\\', '/'));
        assertThat(problems(source)).isEmpty();

        Files.writeString(prices, PRICES.replace(",2\n", ",2x\n"));
        waitUntil("the builder reports it", () -> problems(source).length == 1);

        long built = problems(source)[0].getId();
        open(source);
        waitUntil(
                "the editor has checked it",
                () -> Stream.of(problems(source)).anyMatch(marker -> marker.getId() != built));
        Files.writeString(prices, PRICES);
        waitUntil("the editor takes it back", () -> problems(source).length == 0);
    }

    @Test
    void afterARestartTheTablesAreWatchedWithoutABuild() throws Exception {
        IFile source = shop("prices.csv");
        InputWatch.watch(source, Set.of());

        WatchAtStart.watchAll();
        save(project.getFile("prices.csv"), PRICES.replace(",2\n", ",2x\n"));

        waitUntil("the error shows", () -> problems(source).length == 1);
    }

    private IFile shop(String prices) throws CoreException {
        file("orders.csv", ORDERS);
        file("prices.csv", PRICES);
        IFile source = file("shop.energy", SHOP.formatted(prices));
        build();
        return source;
    }

    private void build() throws CoreException {
        project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
        waitUntil("the build has ended", () -> Job.getJobManager().find(BuildJob.class).length == 0);
    }

    private static void save(IFile table, String text) throws IOException {
        Files.writeString(table.getLocation().toPath(), text);
    }

    private static IMarker[] problems(IFile file) throws CoreException {
        return file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
    }

    /** Reads past Eclipse, which would refresh the file. */
    private static List<String> marked(IFile table) throws CoreException, IOException {
        String text = Files.readString(table.getLocation().toPath());
        return Stream.of(problems(table))
                .map(marker -> text.substring(
                        Math.min(text.length(), marker.getAttribute(IMarker.CHAR_START, 0)),
                        Math.min(text.length(), marker.getAttribute(IMarker.CHAR_END, 0))))
                .toList();
    }
}
