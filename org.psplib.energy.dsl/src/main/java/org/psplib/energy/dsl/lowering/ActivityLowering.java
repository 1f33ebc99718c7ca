package org.psplib.energy.dsl.lowering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.ActivityStatement;
import org.psplib.energy.dsl.energy.Deadline;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.Fixed;
import org.psplib.energy.dsl.energy.Links;
import org.psplib.energy.dsl.energy.Predecessor;
import org.psplib.energy.dsl.energy.Quantity;
import org.psplib.energy.dsl.energy.Release;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.problems.Suggestions;
import org.psplib.energy.dsl.scoping.Scenario;
import org.psplib.energy.dsl.syntax.References;
import org.psplib.energy.dsl.syntax.Spelling;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;

/** Makes the activities of a project and the links between them. */
final class ActivityLowering {
    record MadeLink(Link link, Predecessor source) {}

    private final TimeBase time;
    private final LoweringProblems report;
    private final Map<String, Integer> indices = new HashMap<>();
    private final List<Activity> activities = new ArrayList<>();
    private final List<List<ModeSource>> modeSources = new ArrayList<>();
    private final List<MadeLink> links = new ArrayList<>();

    ActivityLowering(Scenario scenario, TimeBase time, UnitConversion units, LoweringProblems report) {
        this.time = time;
        this.report = report;
        scenario.activities().keySet().forEach(name -> indices.put(name, indices.size()));
        ModeLowering modes = new ModeLowering(time, units, new Machines(scenario), report);
        for (ActivityDecl activity : scenario.activities().values()) {
            int index = activities.size();
            for (Predecessor predecessor : Lowering.predecessorsOf(activity)) {
                report.attempt(() -> link(predecessor, index))
                        .ifPresent(link -> links.add(new MadeLink(link, predecessor)));
            }
            List<ModeLowering.Made> made = modes.of(activity);
            modeSources.add(made.stream().map(ModeLowering.Made::source).toList());
            activities.add(activity(
                    activity, made.stream().map(ModeLowering.Made::mode).toList()));
        }
        // The order of benchmark files, so that a converted project is the same project.
        links.sort(Comparator.comparingInt(made -> made.link().from()));
    }

    List<Activity> activities() {
        return activities;
    }

    List<List<ModeSource>> modeSources() {
        return modeSources;
    }

    List<MadeLink> links() {
        return links;
    }

    private Activity activity(ActivityDecl activity, List<Mode> modes) {
        long release = 0;
        OptionalLong deadline = OptionalLong.empty();
        OptionalLong fixedStart = OptionalLong.empty();
        OptionalInt fixedMode = OptionalInt.empty();
        for (ActivityStatement statement : activity.getStatements()) {
            if (statement instanceof Release stated) {
                release = report.attempt(() -> time.beginning(stated.getTime())).orElse(0L);
            } else if (statement instanceof Deadline stated) {
                deadline = report.attempt(() -> OptionalLong.of(time.end(stated.getTime())))
                        .orElse(OptionalLong.empty());
            } else if (statement instanceof Fixed stated) {
                if (stated.getTime() != null) {
                    fixedStart = report.attempt(() -> OptionalLong.of(time.beginning(stated.getTime())))
                            .orElse(OptionalLong.empty());
                }
                if (stated.getMode() != null) {
                    fixedMode = report.attempt(() -> OptionalInt.of(modeOf(stated, modes)))
                            .orElse(OptionalInt.empty());
                }
            }
        }
        return new Activity(
                activity.getName(),
                Optional.ofNullable(activity.getTitle()),
                modes,
                release,
                deadline,
                fixedStart,
                fixedMode);
    }

    private static int modeOf(Fixed fixed, List<Mode> modes) {
        String written = fixed.getMode().replace(" %", "%");
        int end = written.startsWith("`") ? written.lastIndexOf('`') + 1 : written.length();
        String name = Spelling.nameOf(written.substring(0, end)) + written.substring(end);
        List<String> names = modes.stream().map(Mode::name).toList();
        if (names.contains(name)) {
            return names.indexOf(name);
        }
        List<String> spelt = Stream.concat(Suggestions.near(name, names).stream(), names.stream())
                .distinct()
                .limit(10)
                .map(Spelling::modeName)
                .toList();
        throw Rejection.of(Problem.error(
                        Place.of(fixed, EnergyPackage.Literals.FIXED__MODE),
                        IssueCodes.UNKNOWN_NAME,
                        "The activity has no mode '" + name + "'. Name one of: " + String.join(", ", spelt) + ".")
                .withData(spelt));
    }

    private Link link(Predecessor predecessor, int to) {
        int from = References.nameIn(predecessor).map(indices::get).orElseThrow(Rejection::silent);
        return new Link(
                from,
                predecessor.isFromStart() ? Anchor.START : Anchor.FINISH,
                to,
                ((Links) predecessor.eContainer()).isFinishes() ? Anchor.FINISH : Anchor.START,
                predecessor.getMinLag() == null ? 0 : lag(predecessor.getMinLag()),
                predecessor.getMaxLag() == null ? OptionalLong.empty() : OptionalLong.of(maxLag(predecessor)));
    }

    /** In "lag 1 to 2 h" the 1 would count slots, which its author hardly means unless a slot is an hour. */
    private long maxLag(Predecessor predecessor) {
        long max = lag(predecessor.getMaxLag());
        Amount min = Amount.of(predecessor.getMinLag(), Unit.Dimension.TIME);
        Optional<Unit> unit =
                Optional.ofNullable(predecessor.getMaxLag().getUnit()).flatMap(Unit::of);
        if (unit.isPresent()
                && !min.hasUnit()
                && min.value().signum() != 0
                && !unit.get().size().equals(time.hoursPerSlot())) {
            String withUnit = min.value() + " " + unit.get().symbol();
            report.add(Problem.warning(
                            Place.of(min.source()),
                            IssueCodes.MISSING_UNIT,
                            "This minimum lag has no unit and so counts slots, unlike the maximum. Give it one, as in: "
                                    + withUnit + ".")
                    .withData(List.of(withUnit)));
        }
        return max;
    }

    private long lag(Quantity lag) {
        return time.slots(Amount.of(lag, Unit.Dimension.TIME));
    }
}
