package org.psplib.energy.report.chart;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.psplib.energy.check.SiteLoad;
import org.psplib.energy.check.Steps;
import org.psplib.energy.formats.result.ResultTables;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.report.chart.ChartCanvas.Pen;

/** What makes up the load: the draws stacked above zero, the generation below it, and the lines that the meter sees. */
final class LoadStack {
    /** @param top the sum of this layer and those below it */
    private record Layer(String name, Ink ink, LongFunction<Rational> load, Curve top) {}

    private final Project project;
    private final SiteLoad site;
    private final List<Layer> layers = new ArrayList<>();
    private final Curve generation;
    private final Curve net;
    private final Optional<Curve> metered;

    /** @param limitChanges further slots at which a step of the net load ends, so that its tooltip holds throughout */
    LoadStack(Project project, SiteLoad site, List<Long> limitChanges, long end) {
        this.project = project;
        this.site = site;
        Series baseLoad = project.site().baseLoad();
        Series generated = project.site().generation();
        Map<SiteLoad.Draw, Steps> draws = new EnumMap<>(SiteLoad.Draw.class);
        Stream.of(SiteLoad.Draw.values()).forEach(draw -> draws.put(draw, site.of(draw)));
        List<Long> changes = Stream.concat(
                        Curve.changes(baseLoad), draws.values().stream().flatMap(steps -> steps.changes().stream()))
                .toList();
        if (!baseLoad.isZero()) {
            addLayer("base load", Ink.BASE_LOAD, baseLoad::at, changes, end);
        }
        draws.forEach((draw, steps) -> {
            if (!steps.changes().isEmpty()) {
                addLayer(ResultTables.nameOf(draw).toLowerCase(Locale.ROOT), inkOf(draw), steps::at, changes, end);
            }
        });
        generation = Curve.of(generated.map(Rational::negate), end);
        net = Curve.of(
                Stream.of(
                                changes.stream(),
                                limitChanges.stream(),
                                Curve.changes(generated),
                                site.metered().changes().stream())
                        .flatMap(slots -> slots),
                end,
                site.net()::at);
        metered = project.site().meteringSlots() > 1
                ? Optional.of(Curve.of(site.metered().changes().stream(), end, site.metered()::at))
                : Optional.empty();
    }

    Curve net() {
        return net;
    }

    double highest() {
        return layers.stream().mapToDouble(layer -> layer.top().max()).reduce(Math.max(0, net.max()), Math::max);
    }

    double lowest() {
        return Math.min(0, Math.min(generation.min(), net.min()));
    }

    /** Whether the load is work alone. */
    boolean isPlain() {
        return !generates() && layers.stream().allMatch(layer -> layer.ink() == Ink.WORK);
    }

    List<Legend.Entry> legend() {
        List<Legend.Entry> legend = new ArrayList<>();
        if (!isPlain()) {
            layers.forEach(layer -> legend.add(new Legend.Entry(layer.name(), layer.ink(), Mark.BOX)));
        }
        if (generates()) {
            legend.add(new Legend.Entry("generation", Ink.GENERATION, Mark.BOX, "Own power, drawn below zero"));
            legend.add(new Legend.Entry(
                    "load",
                    Ink.TEXT,
                    Mark.THIN_LINE,
                    "What crosses the meter: all that is drawn, less the generation"));
        }
        if (metered.isPresent()) {
            legend.add(new Legend.Entry(
                    "metered",
                    Ink.INDIGO,
                    Mark.LINE,
                    "The mean load of each interval of "
                            + QuantityText.of(project).duration(project.site().meteringSlots())));
        }
        return legend;
    }

    void paint(ChartCanvas canvas, TimeScale scale, DoubleUnaryOperator y) {
        double zero = y.applyAsDouble(0);
        double[] outline = net.outline(scale, y);
        if (isPlain()) {
            Curve.fill(canvas, outline, zero, Ink.USE);
        } else {
            // Each layer covers the lower part of the one above it.
            for (int index = layers.size() - 1; index >= 0; index--) {
                Curve.fill(
                        canvas,
                        layers.get(index).top().outline(scale, y),
                        zero,
                        layers.get(index).ink());
            }
        }
        if (generates()) {
            Curve.fill(canvas, generation.outline(scale, y), zero, Ink.GENERATION);
        }
        if (isPlain() || generates()) {
            canvas.line(isPlain() ? Ink.ACCENT : Ink.TEXT, Pen.THIN, outline);
        }
        // Where intervals are narrower than a thick line, it would hide the layers.
        Pen pen = scale.pixelsPerSlot() * (double) project.site().meteringSlots() >= 5 ? Pen.THICK : Pen.THIN;
        metered.ifPresent(curve -> canvas.line(Ink.INDIGO, pen, curve.outline(scale, y)));
    }

    /** A tooltip's lines with the parts of the load in a slot. */
    String partsAt(long slot) {
        QuantityText units = QuantityText.of(project);
        List<String> parts = new ArrayList<>();
        if (!isPlain()) {
            layers.stream()
                    .filter(layer -> layer.load().apply(slot).signum() != 0)
                    .forEach(layer -> parts.add(
                            layer.name() + " " + units.load(layer.load().apply(slot))));
        }
        Rational generated = project.site().generation().at(slot);
        if (generated.signum() != 0) {
            parts.add("generation " + units.load(generated.negate()));
        }
        return (parts.isEmpty() ? "" : "\n" + QuantityText.capitalised(String.join(", ", parts)))
                + (metered.isPresent()
                        ? "\nMetered mean " + units.load(site.metered().at(slot))
                        : "");
    }

    private boolean generates() {
        return !project.site().generation().isZero();
    }

    private void addLayer(String name, Ink ink, LongFunction<Rational> load, List<Long> changes, long end) {
        Curve own = Curve.of(changes.stream(), end, load);
        layers.add(new Layer(
                name,
                ink,
                load,
                layers.isEmpty() ? own : own.above(layers.get(layers.size() - 1).top())));
    }

    private static Ink inkOf(SiteLoad.Draw draw) {
        return switch (draw) {
            case WORK -> Ink.WORK;
            case IDLE -> Ink.IDLE;
            case WARMUP -> Ink.WARMUP;
            case OVERHEAD -> Ink.OVERHEAD;
        };
    }
}
