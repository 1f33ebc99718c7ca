package org.psplib.energy.dsl.ui.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.Location;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.report.chart.Hit;

class NetworkViewTest extends ViewCase {
    @Test
    void marksTheCriticalPathAndThenACycleAsItIsTyped() throws Exception {
        NetworkPanel panel = ((NetworkView) page().showView(EnergyPlugin.NETWORK_VIEW))
                .page()
                .panel();
        IDocument document = document(open(file("plant.energy", PLANT)));
        waitUntil("the critical path is marked", () -> marks(panel).equals("CRITICAL CRITICAL NONE"));
        assertThat(boxOf(panel.widget(), Hit.Kind.ACTIVITY, 0).right())
                .isLessThan(boxOf(panel.widget(), Hit.Kind.ACTIVITY, 1).x());

        document.replace(PLANT.indexOf("mix {") + 3, 0, " after bake");
        waitUntil("the cycle is marked", () -> marks(panel).equals("CYCLE CYCLE NONE"));
        assertThat(panel.chart().orElseThrow().network().summary()).isEqualTo("Cycle: mix → bake → mix");

        click(panel.widget(), boxOf(panel.widget(), Hit.Kind.ACTIVITY, 2));
        assertThat(selectedText()).isEqualTo("clean");
    }

    @Test
    void aSlipKeepsEveryActivityInViewAndClaimsNoCriticalPath() throws Exception {
        NetworkView view = (NetworkView) page().showView(EnergyPlugin.NETWORK_VIEW);
        IDocument document = document(open(file("plant.energy", PLANT)));
        for (String slip :
                List.of(PLANT.replace("activity bake", "lag activity bake"), PLANT.replace("project", "projekt"))) {
            document.set(PLANT);
            waitUntil("the text is sound", () -> view.getContentDescription().contains("critical path"));
            document.set(slip);
            waitUntil("the view says so", () -> view.getContentDescription().endsWith("without errors"));
            assertThat(view.page().panel().chart().orElseThrow().layout().nodes())
                    .hasSize(3);
        }
    }

    @Test
    void showsTheProjectAtTheCaret() throws Exception {
        NetworkPanel panel = ((NetworkView) page().showView(EnergyPlugin.NETWORK_VIEW))
                .page()
                .panel();
        String text =
                "project One { activity a { duration 1 } }\nproject Two { activity b { duration 1 } activity c { duration 2 } }";
        ITextEditor editor = open(file("two.energy", text));
        waitUntil("the first project shows", () -> marks(panel).equals("CRITICAL"));
        editor.selectAndReveal(text.indexOf("Two"), 0);
        waitUntil("the second project shows", () -> marks(panel).equals("NONE CRITICAL"));
        page().closeAllEditors(false);
        waitUntil("the view is empty", () -> panel.chart().isEmpty());
    }

    @Test
    void readsBenchmarkFilesToo() throws Exception {
        NetworkPanel panel = ((NetworkView) page().showView(EnergyPlugin.NETWORK_VIEW))
                .page()
                .panel();
        IDE.openEditor(
                page(),
                file("small.rcp", "4 1\n2\n0 0 2 2 3\n3 1 1 4\n1 1 1 4\n0 0 0\n"),
                "org.eclipse.ui.DefaultTextEditor");
        waitUntil("the network shows", () -> marks(panel).equals("CRITICAL NONE"));
    }

    @Test
    void ofAVeryLongChainItLaysOutAPartWithoutItsLongestLinks() {
        ProjectBuilder chain = Project.builder("Chain").add(Activity.of("a0", List.of(Mode.of("m", 1, 0))));
        for (int index = 1; index < 10_000; index++) {
            chain.add(Activity.of("a" + index, List.of(Mode.of("m", 1, 0))))
                    .add(Link.finishToStart(index - 1, index))
                    .add(Link.finishToStart(0, index));
        }
        Network network = new Network(new LoadedProject(chain.build(), part -> Location.ofFile("chain"), List.of()));
        NetworkLayout layout = NetworkLayout.of(NetworkLayout.Shape.of(network, false), new NullProgressMonitor());
        assertThat(layout.nodes()).hasSize(NetworkLayout.MOST_ACTIVITIES);
        assertThat(layout.shape().ends().values())
                .contains(List.of(1198, 1199), List.of(0, 100))
                .doesNotContain(List.of(0, 1199));
    }

    private static String marks(NetworkPanel panel) {
        return panel.chart().stream()
                .flatMap(chart -> chart.layout().nodes().keySet().stream().map(chart.network()::ofActivity))
                .map(Network.Mark::name)
                .collect(Collectors.joining(" "));
    }
}
