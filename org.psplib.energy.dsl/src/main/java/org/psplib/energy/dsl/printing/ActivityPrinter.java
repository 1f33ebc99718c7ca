package org.psplib.energy.dsl.printing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.psplib.energy.dsl.lowering.Lowering;
import org.psplib.energy.dsl.syntax.Spelling;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;

/** Writes activities. What all modes share is written once. */
final class ActivityPrinter {
    private final Project project;
    private final Values values;
    private final OrderPrinter orders;
    private final Map<Integer, List<Link>> incoming;

    ActivityPrinter(Project project, Values values, OrderPrinter orders) {
        this.orders = orders;
        this.project = project;
        this.values = values;
        incoming = project.links().stream().collect(Collectors.groupingBy(Link::to));
    }

    String print(int index) {
        Activity activity = project.activity(index);
        List<Link> links = incoming.getOrDefault(index, List.of());
        List<String> lines = new ArrayList<>();
        links.stream().filter(link -> !link.isPlain()).map(this::link).forEach(lines::add);
        lines.addAll(modes(activity.modes()));
        if (activity.family().isPresent() || orders.renames(index)) {
            lines.add("family " + Spelling.name(activity.familyName()));
        }
        if (activity.pauses()) {
            lines.add("pauses");
        }
        activity.sameMachineAs().ifPresent(other -> lines.add("same machine as " + orders.spell(other)));
        activity.due().map(values::due).ifPresent(lines::add);
        if (activity.release() > 0) {
            lines.add("release " + values.time(activity.release()));
        }
        activity.deadline().ifPresent(deadline -> lines.add("deadline " + values.time(deadline)));
        if (activity.fixedStart().isPresent() || activity.fixedMode().isPresent()) {
            StringBuilder fixed = new StringBuilder("fixed");
            activity.fixedStart().ifPresent(start -> fixed.append(" at ").append(values.time(start)));
            activity.fixedMode()
                    .ifPresent(mode -> fixed.append(" in mode ")
                            .append(Spelling.modeName(activity.modes().get(mode).name())));
            lines.add(fixed.toString());
        }
        String after =
                links.stream().filter(Link::isPlain).map(this::predecessor).collect(Collectors.joining(", "));
        return Layout.block(
                "activity " + orders.spell(index)
                        + activity.title()
                                .map(title -> " " + Spelling.string(title))
                                .orElse("") + (after.isEmpty() ? "" : " after " + after),
                lines);
    }

    private String link(Link link) {
        String lag = link.minLag() == 0 && link.maxLag().isEmpty() ? "" : " lag " + values.time(link.minLag());
        return (link.toAnchor() == Anchor.START ? "starts" : "finishes") + " after "
                + (link.fromAnchor() == Anchor.START ? "start of " : "") + predecessor(link) + lag
                + (link.maxLag().isPresent()
                        ? " to " + values.time(link.maxLag().getAsLong())
                        : "");
    }

    private String predecessor(Link link) {
        return orders.spell(link.from());
    }

    private List<String> modes(List<Mode> modes) {
        List<Demand> shared = modes.get(0).demands().stream()
                .filter(demand ->
                        modes.stream().allMatch(mode -> mode.demands().contains(demand) && !performs(demand, mode)))
                .toList();
        List<String> lines = new ArrayList<>();
        uses(shared).ifPresent(lines::add);
        for (Mode mode : modes) {
            List<Demand> own = mode.demands().stream()
                    .filter(demand -> !shared.contains(demand) && !performs(demand, mode))
                    .toList();
            String figures = figures(mode) + uses(own).map(text -> "  " + text).orElse("");
            if (mode.machine().isPresent()) {
                String machine =
                        project.resources().get(mode.machine().getAsInt()).name();
                lines.add("mode " + Spelling.name(mode.name()) + " on " + Spelling.name(machine) + " { " + figures
                        + " }");
            } else if (mode.demands().stream().anyMatch(demand -> performs(demand, mode))) {
                lines.add("on " + Spelling.name(mode.name()) + " { " + figures + " }");
            } else if (modes.size() == 1 && mode.name().equals(Lowering.ONLY_MODE)) {
                lines.add(figures);
            } else {
                lines.add("mode " + Spelling.name(mode.name()) + " { " + figures + " }");
            }
        }
        return lines;
    }

    /** True for the machine that a mode is named after. */
    private boolean performs(Demand demand, Mode mode) {
        return demand.amount() == 1
                && mode.machine().isEmpty()
                && project.machineOf(mode).equals(OptionalInt.of(demand.resource()))
                && project.resources().get(demand.resource()).name().equals(mode.name());
    }

    private String figures(Mode mode) {
        return mode.profile()
                        .map(loads -> "power " + values.profile(loads, mode.duration()))
                        .orElseGet(() -> "duration " + values.time(mode.duration())
                                + (mode.energy().signum() == 0 ? "" : "  energy " + values.energy(mode.energy())))
                + (mode.cost().signum() == 0 ? "" : "  cost " + Values.number(mode.cost()));
    }

    private Optional<String> uses(List<Demand> demands) {
        return demands.isEmpty()
                ? Optional.empty()
                : Optional.of(demands.stream()
                        .map(demand -> Spelling.name(project.resources()
                                        .get(demand.resource())
                                        .name()) + " " + demand.amount())
                        .collect(Collectors.joining(", ", "uses ", "")));
    }
}
