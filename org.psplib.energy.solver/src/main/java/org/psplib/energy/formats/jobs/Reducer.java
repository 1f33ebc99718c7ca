package org.psplib.energy.formats.jobs;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Support;

/** Drops from a project what a format cannot hold, and keeps the list. */
final class Reducer {
    private static final int NAMES_SHOWN = 5;

    /** Where one of these is lost, a sentence below says what remains. Any other feature is named as left out. */
    private static final Support TOLD_IN_DETAIL = Support.PROJECTS;

    private final Project project;
    private final TableScope scope;
    /** A sentence with a gap for names, and those names. */
    private final Map<String, Set<String>> losses = new LinkedHashMap<>();

    private final Map<Integer, Integer> keptResources = new HashMap<>();

    Reducer(Project project, TableScope scope) {
        this.project = project;
        this.scope = scope;
    }

    Reduction reduce() {
        project.tariff().ifPresent(tariff -> lose("The tariff %s is left out.", tariff.name()));
        project.loadShape().ifPresent(shape -> lose("The load shape %s is left out.", shape.name()));
        project.clock()
                .ifPresent(clock ->
                        lose("The slot length, clock times and units are left out; time counts in slots.", ""));
        project.currency().ifPresent(currency -> lose("The currency %s is left out.", currency));
        ProjectBuilder reduced =
                Project.builder(project.name()).title(project.title()).origin(project.origin());
        for (int index = 0; index < project.resources().size(); index++) {
            Optional<Resource> resource = resource(project.resources().get(index));
            if (resource.isPresent()) {
                keptResources.put(index, keptResources.size());
                reduced.add(resource.get());
            }
        }
        boolean keepsReleases = holds(Feature.RELEASES)
                || (scope.holdsCommonRelease()
                        && project.activities().stream()
                                        .map(Activity::release)
                                        .distinct()
                                        .count()
                                == 1);
        project.activities().forEach(activity -> reduced.add(activity(activity, keepsReleases)));
        project.links().forEach(link -> link(link).ifPresent(reduced::add));
        horizon(reduced);
        project.energyBudget()
                .flatMap(this::energyBudget)
                .ifPresent(budget -> reduced.energyBudget(Optional.of(budget)));
        reduced.objective(objective(reduced.build()));
        if (!scope.holdsNames() && hasOwnNames()) {
            lose("Names, titles and skills are left out; jobs and resources go by number.", "");
        }
        Stream<String> others =
                TOLD_IN_DETAIL.unhandled(project).stream().map(feature -> Reduction.lossOf(feature, project));
        return new Reduction(
                reduced.build(),
                Stream.concat(losses.entrySet().stream().map(Reducer::sentence), others)
                        .toList());
    }

    private boolean holds(Feature feature) {
        return scope.support().features().contains(feature);
    }

    /** A horizon that the user never stated must not become a constraint, and is no loss. */
    private void horizon(ProjectBuilder reduced) {
        if (holds(project.horizonIsAssumed() ? Feature.ASSUMED_HORIZON : Feature.HORIZON)) {
            reduced.horizon(project.horizon());
        } else if (project.horizon().isPresent() && !project.horizonIsAssumed()) {
            lose("The horizon is left out.", "");
        }
    }

    private Optional<Resource> resource(Resource resource) {
        if (resource.capacity().filter(capacity -> !capacity.isConstant()).isPresent()) {
            lose("The calendar of %s is left out; the largest capacity holds in every slot.", resource.name());
        }
        Optional<Series> capacity = resource.capacity().map(series -> Series.constant(series.max()));
        OptionalLong budget = resource.budget();
        if (budget.isPresent() && !holds(Feature.BUDGETS)) {
            lose("The budget of %s is left out.", resource.name());
            budget = OptionalLong.empty();
        }
        return capacity.isEmpty() && budget.isEmpty()
                ? Optional.empty()
                : Optional.of(new Resource(
                        resource.name(), resource.title(), capacity, budget, resource.skills(), Downtime.NONE));
    }

    private Activity activity(Activity activity, boolean keepsRelease) {
        List<Mode> modes = activity.modes();
        if (modes.size() > 1
                && (!holds(Feature.MODES) || (activity.fixedMode().isPresent() && !holds(Feature.FIXED_MODES)))) {
            lose(
                    activity.fixedMode().isPresent()
                            ? "Only the fixed mode of %s is kept."
                            : "Only the first mode of %s is kept.",
                    activity.name());
            modes = List.of(modes.get(activity.fixedMode().orElse(0)));
        }
        if (activity.release() > 0 && !keepsRelease) {
            lose("The release of %s is left out.", activity.name());
        }
        if (activity.deadline().isPresent() && !holds(Feature.DEADLINES)) {
            lose("The deadline of %s is left out.", activity.name());
        }
        if (activity.fixedStart().isPresent() && !holds(Feature.FIXED_STARTS)) {
            lose("The fixed start of %s is left out.", activity.name());
        }
        return Activity.of(
                        activity.name(),
                        modes.stream().map(mode -> mode(mode, activity.name())).toList())
                .withName(activity.name(), activity.title())
                .withWindow(
                        keepsRelease ? activity.release() : 0,
                        holds(Feature.DEADLINES) ? activity.deadline() : OptionalLong.empty())
                .withFixed(
                        holds(Feature.FIXED_STARTS) ? activity.fixedStart() : OptionalLong.empty(),
                        OptionalInt.empty());
    }

    private Mode mode(Mode mode, String activity) {
        if (mode.cost().signum() != 0) {
            lose("The cost of %s is left out.", activity);
        }
        Rational energy = mode.energy();
        if (energy.signum() > 0 && (!holds(Feature.ENERGY) || isTooLarge(energy))) {
            lose("The energy of %s is left out.", activity);
            energy = Rational.ZERO;
        } else if (!energy.isWhole()) {
            lose("The energy of %s is rounded to a whole number.", activity);
            energy = Reduction.wholeEnergy(energy);
        }
        List<Demand> demands = mode.demands().stream()
                .filter(demand -> keptResources.containsKey(demand.resource()))
                .map(demand -> new Demand(keptResources.getOrDefault(demand.resource(), 0), demand.amount()))
                .toList();
        return new Mode(
                mode.name(), mode.duration(), energy, Rational.ZERO, demands, Optional.empty(), OptionalInt.empty());
    }

    private static boolean isTooLarge(Rational energy) {
        return energy.compareTo(Rational.of(Limits.WHOLE_NUMBER)) > 0;
    }

    private Optional<Link> link(Link link) {
        if (link.isPlain() || holds(Feature.LAGS)) {
            return Optional.of(link);
        }
        String ends = project.activity(link.from()).name() + " → "
                + project.activity(link.to()).name();
        if (link.fromAnchor() == Anchor.FINISH && link.toAnchor() == Anchor.START && link.minLag() >= 0) {
            lose("The lag of %s is left out; plain precedence remains.", ends);
            return Optional.of(Link.finishToStart(link.from(), link.to()));
        }
        lose("The link %s is left out, since it is not plain precedence.", ends);
        return Optional.empty();
    }

    private Optional<Rational> energyBudget(Rational budget) {
        if (!holds(Feature.ENERGY_BUDGET) || budget.signum() < 0 || isTooLarge(budget)) {
            lose("The energy budget is left out.", "");
            return Optional.empty();
        }
        if (!budget.isWhole()) {
            lose("The energy budget is rounded down to a whole number.", "");
        }
        return Optional.of(new Rational(budget.floor(), BigInteger.ONE));
    }

    private Objective objective(Project reduced) {
        Objective objective = project.objective();
        if (objective.equals(Objective.MAKESPAN) || (objective.isMaximized() && reduced.hasEnergy())) {
            return objective;
        }
        Objective usual = reduced.hasEnergy() ? Objective.EFFICIENCY : Objective.MAKESPAN;
        lose(
                "The objective is left out; the file is solved for %s.",
                usual.kind().label());
        return usual;
    }

    private boolean hasOwnNames() {
        return project.title().isPresent()
                || project.resources().stream()
                        .anyMatch(resource -> !resource.name().matches("[RND][0-9]+")
                                || resource.title().isPresent()
                                || resource.isMachine())
                || project.activities().stream()
                        .anyMatch(activity -> !activity.name().matches("j[0-9]+")
                                || activity.title().isPresent()
                                || activity.modes().stream()
                                        .anyMatch(mode -> !mode.name().matches("m[0-9]+")));
    }

    private void lose(String sentence, String name) {
        losses.computeIfAbsent(sentence, unused -> new LinkedHashSet<>()).add(name);
    }

    private static String sentence(Map.Entry<String, Set<String>> loss) {
        int more = loss.getValue().size() - NAMES_SHOWN;
        String names = loss.getValue().stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
        return loss.getKey().replace("%s", more > 0 ? names + " and " + more + " more" : names);
    }
}
