package org.psplib.energy.report.chart;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.psplib.energy.check.Profiles;
import org.psplib.energy.check.Steps;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;

/** The loads of several results over each other, in the colours of {@link ConvergenceChart}. */
public final class LoadOverlay implements Chart {
    private record Load(Curve curve, double hoursPerSlot, Ink ink) {}

    private final List<Load> loads = new ArrayList<>();
    private final Set<Boolean> clocked = new HashSet<>();
    private double hours;

    public LoadOverlay(List<Result> results) {
        for (int index = 0; index < results.size(); index++) {
            Project project = results.get(index).project();
            Optional<Solution> solution = results.get(index)
                    .solution()
                    .filter(found -> found.measures().peak().signum() > 0);
            if (solution.isPresent()) {
                Steps load = Profiles.load(project, solution.get().schedule());
                long end = project.site().needsHorizon()
                        ? project.horizon().orElseThrow()
                        : solution.get().measures().makespan();
                loads.add(new Load(
                        Curve.of(load.changes().stream(), end + 1, load::at),
                        project.hoursPerSlot().doubleValue(),
                        ConvergenceChart.inkOf(index)));
                clocked.add(project.clock().isPresent());
                hours = Math.max(hours, project.hoursPerSlot().times(end).doubleValue());
            }
        }
    }

    /** Empty where there is no load, or the results' units differ. */
    public Optional<String> title() {
        return clocked.size() == 1
                ? Optional.of(clocked.contains(true) ? "Load (kW) over time" : "Load over time")
                : Optional.empty();
    }

    @Override
    public void paint(ChartCanvas canvas, Box area) {
        double top = loads.stream()
                .mapToDouble(load -> load.curve().max() / load.hoursPerSlot())
                .max()
                .orElse(1);
        double bottom = loads.stream()
                .mapToDouble(load -> load.curve().min() / load.hoursPerSlot())
                .reduce(0, Math::min);
        double end = Math.max(hours, 1e-6) * 1.02;
        Plane plane = Plane.paint(
                canvas,
                area,
                new Plane.Range(0, end, clocked.contains(true) ? 0 : 1),
                new Plane.Range(bottom * 1.05, top * 1.05, 0),
                tick -> tick.label() + (clocked.contains(true) ? " h" : ""));
        for (Load load : loads) {
            // Each line lies a little higher than the one before, so that equal loads all show.
            double lift = 1.5 * loads.indexOf(load);
            double[] outline = load.curve()
                    .outline(
                            new TimeScale(
                                    0, end / load.hoursPerSlot(), plane.box().width()),
                            value -> plane.y(value / load.hoursPerSlot()) - lift);
            for (int index = 0; index < outline.length; index += 2) {
                outline[index] = Math.min(plane.box().right(), plane.box().x() + outline[index]);
            }
            canvas.line(load.ink(), ChartCanvas.Pen.THICK, outline);
        }
    }
}
