package org.psplib.energy.dsl.ide;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.analysis.EfficiencyBounds;
import org.psplib.energy.analysis.TemporalNetwork;
import org.psplib.energy.analysis.Wording;
import org.psplib.energy.dsl.energy.Levels;
import org.psplib.energy.dsl.lowering.LoweredProject;
import org.psplib.energy.dsl.lowering.ModeSource;
import org.psplib.energy.dsl.lowering.Sources;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.TimeText;

/** What follows from a project's links, dates and modes, in words. Resources play no part in the times. */
final class DerivedFacts {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("EEE HH:mm", Locale.ENGLISH);
    private static final int DAYS_KNOWN_BY_WEEKDAY = 6;
    private static final int LONGEST_PATH = 12;
    private static final int MOST_MODES = 12;
    private static final String PARTLY_READ = "parts with errors are left out";

    private final Project project;
    private final Sources sources;
    private final boolean complete;
    private final Set<Integer> doubtful;
    private final Optional<Times> times;

    private record Times(TemporalNetwork network, TemporalNetwork.Latest latest) {}

    DerivedFacts(LoweredProject lowered) {
        project = lowered.project();
        sources = lowered.sources();
        complete = lowered.isComplete();
        doubtful = lowered.doubtful();
        // Times of a project that contradicts itself would mislead. Those of its sound parts are lower bounds.
        times = lowered.sound()
                .filter(sound -> sound.size() > 0)
                .map(TemporalNetwork::of)
                .filter(network -> network.firstConflict().isEmpty())
                .map(network -> new Times(network, network.latest(network.earliestEnd())));
    }

    OptionalInt indexOf(EObject object) {
        return sources.indexOf(object);
    }

    Optional<String> hintOfProject() {
        if (!complete) {
            return times.map(
                    known -> "critical path at least " + length(known.network().earliestEnd()) + " · " + PARTLY_READ);
        }
        return times.map(known -> "critical path " + length(known.network().earliestEnd())
                + bounds().map(text -> " · " + text).orElse(""));
    }

    Optional<String> hintOfActivity(int activity) {
        if (!complete) {
            return times.filter(known -> !doubtful.contains(activity))
                    .map(known -> "start " + moment(known.network().earliestStart(activity)) + " or later");
        }
        return times.map(known -> {
            long earliest = known.network().earliestStart(activity);
            long latest = known.latest().start(activity);
            return "start " + moment(earliest)
                    + (latest == earliest
                            ? " · critical"
                            : " to " + moment(latest) + " · slack " + length(latest - earliest));
        });
    }

    /** The duration and energy of the modes that one {@code levels} statement makes. */
    List<String> madeBy(Levels levels, int activity) {
        List<Mode> modes = project.activity(activity).modes();
        return IntStream.range(0, doubtful.contains(activity) ? 0 : modes.size())
                .filter(mode -> sources.mode(activity, mode)
                        .level()
                        .filter(levels.getLevels()::contains)
                        .isPresent())
                .mapToObj(modes::get)
                .map(mode -> "(" + length(mode.duration()) + ", " + energy(mode.energy()) + ")")
                .toList();
    }

    List<String> aboutProject() {
        List<String> lines = new ArrayList<>();
        lines.add("Activities: " + project.size() + ", links: "
                + project.links().size() + ", resources: " + project.resources().size());
        if (!complete) {
            hintOfProject().ifPresent(lines::add);
            return lines;
        }
        times.ifPresent(known -> {
            List<Integer> path = known.network().criticalPath();
            String names = path.stream()
                    .limit(LONGEST_PATH)
                    .map(index -> project.activity(index).name())
                    .collect(Collectors.joining(" → "));
            lines.add("Critical path, " + Wording.time(project, known.network().earliestEnd()) + ": " + names
                    + (path.size() > LONGEST_PATH ? " → … (" + path.size() + " activities)" : ""));
            bounds().ifPresent(text -> lines.add("Bounds: " + text));
        });
        return lines;
    }

    OrderFacts orders() {
        return new OrderFacts(project, sources);
    }

    Optional<String> hintOfOrder(int index) {
        Order order = project.orders().get(index);
        return times.map(known -> order.activities().stream()
                        .mapToLong(known.network()::earliestFinish)
                        .max()
                        .orElseThrow())
                .map(finish -> "finish " + moment(finish) + " or later"
                        + order.due()
                                .filter(due -> due.lateness(finish) > 0)
                                .map(due -> " · late by at least " + length(due.lateness(finish)))
                                .orElse(""));
    }

    List<String> aboutOrder(int order) {
        return hintOfOrder(order).map(hint -> "Resources aside: " + hint).stream()
                .toList();
    }

    List<String> aboutActivity(String name) {
        return IntStream.range(0, project.size())
                .filter(index -> project.activity(index).name().equals(name))
                .mapToObj(this::aboutActivity)
                .findFirst()
                .orElse(List.of());
    }

    private List<String> aboutActivity(int activity) {
        List<String> lines = new ArrayList<>();
        hintOfActivity(activity)
                .filter(hint -> !complete)
                .ifPresent(hint -> lines.add("Can " + hint + "; " + PARTLY_READ));
        times.filter(known -> complete).ifPresent(known -> {
            long earliest = known.network().earliestStart(activity);
            long latest = known.latest().start(activity);
            lines.add("Earliest start: " + moment(earliest));
            lines.add("Latest start: " + moment(latest)
                    + project.horizon().stream()
                            .mapToObj(end ->
                                    " (" + moment(known.network().latest(end).start(activity)) + " within the horizon)")
                            .collect(Collectors.joining()));
            lines.add("Slack: "
                    + (latest == earliest ? "none, on the critical path" : Wording.time(project, latest - earliest)));
        });
        lines.addAll(aboutModes(activity, source -> true));
        return lines;
    }

    List<String> aboutModes(int activity, Predicate<ModeSource> wanted) {
        List<Mode> modes = project.activity(activity).modes();
        List<String> lines = IntStream.range(0, doubtful.contains(activity) ? 0 : modes.size())
                .filter(mode -> wanted.test(sources.mode(activity, mode)))
                .mapToObj(mode -> describe(modes.get(mode), orders().duration(activity, mode)))
                .toList();
        return lines.size() <= MOST_MODES
                ? lines
                : Stream.concat(
                                lines.stream().limit(MOST_MODES),
                                Stream.of("… and " + (lines.size() - MOST_MODES) + " more modes"))
                        .toList();
    }

    List<String> aboutResource(int resource) {
        long[] demands = project.activities().stream()
                .mapToLong(activity -> activity.modes().stream()
                        .mapToLong(mode -> mode.demandOn(resource))
                        .max()
                        .orElse(0))
                .filter(demand -> demand > 0)
                .toArray();
        return !complete || demands.length == 0
                ? List.of()
                : List.of("Activities that may use it: " + demands.length + ", largest demand: "
                        + Arrays.stream(demands).max().orElse(0));
    }

    private String describe(Mode mode, String duration) {
        StringBuilder text = new StringBuilder("Mode " + mode.name() + ": " + duration);
        if (mode.energy().signum() != 0) {
            text.append(", energy ").append(energy(mode.energy()));
        }
        if (mode.cost().signum() != 0) {
            text.append(", cost ").append(mode.cost().toDecimalString(2));
        }
        mode.demands()
                .forEach(demand -> text.append(", ")
                        .append(project.resources().get(demand.resource()).name())
                        .append(' ')
                        .append(demand.amount()));
        return text.toString();
    }

    private Optional<String> bounds() {
        EfficiencyBounds bounds = EfficiencyBounds.of(project);
        return project.hasEnergy()
                ? Optional.of("LB0min " + length(bounds.lb0min()) + " · emin " + energy(bounds.emin()))
                : Optional.empty();
    }

    private String energy(Rational energy) {
        return energy.toDecimalString(2) + (project.clock().isPresent() ? " kWh" : "");
    }

    private String length(long slots) {
        return project.clock().isPresent() ? Wording.time(project, slots) : Long.toString(slots);
    }

    private String moment(long slot) {
        TimeText text = new TimeText(project.clock());
        // A weekday alone names a day only in the first week.
        return text.moment(slot)
                .map(at -> at.isBefore(text.moment(0).orElseThrow().plusDays(DAYS_KNOWN_BY_WEEKDAY))
                        ? CLOCK.format(at)
                        : text.time(slot))
                .orElseGet(() -> length(slot));
    }
}
