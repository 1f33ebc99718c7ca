package org.psplib.energy.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Site;
import org.psplib.energy.model.Support;

/**
 * Modes that can never run, whatever the other activities do. It is an error where that leaves an activity with no mode,
 * and otherwise a warning: published benchmark files have such modes, and so may a scenario with less capacity.
 */
final class ImpossibleModes {
    /** With these, nothing adds to a capacity, and only generation makes room for more load. */
    static final Support SUPPORT = Support.PLANTS;

    /** It is not certain where the mode might still run after an assumed horizon. */
    private record Obstacle(String code, String text, OptionalInt resource, boolean isCertain) {}

    private final Project project;
    private final List<Optional<Headroom>> capacities;
    private final Optional<Headroom> allowedLoad;

    private ImpossibleModes(Project project) {
        this.project = project;
        capacities = project.resources().stream()
                .map(resource -> resource.capacity().map(series -> new Headroom(series, project.horizon())))
                .toList();
        allowedLoad = project.loadShape()
                .flatMap(shape -> shape.allowed().max())
                .map(max -> max.combine(project.site().netBaseLoad(), Rational::minus))
                .map(room ->
                        new Headroom(room.map(load -> load.minus(project.site().overhead())), project.horizon()));
    }

    static List<Finding> in(Project project) {
        ImpossibleModes rules = new ImpossibleModes(project);
        List<Finding> findings = new ArrayList<>();
        for (int activity = 0; activity < project.size(); activity++) {
            rules.check(activity, findings);
        }
        return findings;
    }

    private void check(int index, List<Finding> findings) {
        Activity activity = project.activity(index);
        Map<Integer, Obstacle> obstacles = new LinkedHashMap<>();
        for (int mode = 0; mode < activity.modes().size(); mode++) {
            Optional<Obstacle> obstacle = activity.allows(mode)
                    ? obstacleTo(activity, activity.modes().get(mode))
                    : Optional.empty();
            if (obstacle.isPresent()) {
                obstacles.put(mode, obstacle.get());
            }
        }
        boolean noneLeft = obstacles.size()
                == (activity.fixedMode().isPresent() ? 1 : activity.modes().size());
        boolean isError = noneLeft && obstacles.values().stream().allMatch(Obstacle::isCertain);
        obstacles.forEach((mode, obstacle) -> findings.add(new Finding(
                isError,
                obstacle.code(),
                Wording.mode(project, index, mode)
                        + (obstacle.isCertain() ? " can never run: " : " cannot run within the assumed horizon: ")
                        + obstacle.text(),
                Part.ofMode(index, mode),
                obstacle.resource(),
                OptionalLong.empty())));
    }

    private Optional<Obstacle> obstacleTo(Activity activity, Mode mode) {
        // Work that pauses needs no two slots in a row.
        long inARow = activity.pauses() ? Math.min(1, mode.duration()) : mode.duration();
        for (Demand demand : mode.demands()) {
            Optional<Obstacle> obstacle = obstacleTo(mode, demand, inARow);
            if (obstacle.isPresent()) {
                return obstacle;
            }
        }
        return ofEnergy(mode, inARow)
                .map(text -> new Obstacle(Finding.IMPOSSIBLE_MODE, text, OptionalInt.empty(), true));
    }

    private Optional<Obstacle> obstacleTo(Mode mode, Demand demand, long inARow) {
        Resource resource = project.resources().get(demand.resource());
        Optional<Headroom> capacity = capacities.get(demand.resource());
        long room = capacity.isPresent() ? capacity.get().longestWith(Rational.of(demand.amount())) : Long.MAX_VALUE;
        if (room >= inARow && demand.amount() <= resource.budget().orElse(Long.MAX_VALUE)) {
            return Optional.empty();
        }
        String code = Finding.IMPOSSIBLE_MODE;
        String text = "it uses " + demand.amount() + " of " + resource.name();
        if (room >= inARow) {
            text += ", whose budget is " + resource.budget().orElseThrow() + ". Lower the demand or raise the budget.";
        } else if (room == 0) {
            code = Finding.DEMAND_ABOVE_CAPACITY;
            text += ", whose capacity is at most " + capacity.orElseThrow().highest()
                    + ". Lower the demand or raise the capacity.";
        } else {
            text += tooBriefly(mode, room) + " Shorten it or widen the calendar."
                    + (hasBreaks(resource) ? " If it can stop over breaks, add: pauses." : "");
        }
        boolean isCertain = room >= inARow
                || project.assumedHorizon()
                        .map(assumed -> assumed.coveredSpan() >= inARow)
                        .orElse(true);
        return Optional.of(new Obstacle(code, text, OptionalInt.of(demand.resource()), isCertain));
    }

    private Optional<String> ofEnergy(Mode mode, long inARow) {
        Optional<Rational> budget = project.energyBudget();
        if (budget.isPresent() && mode.energy().compareTo(budget.get()) > 0) {
            return Optional.of("it takes " + Wording.energy(project, mode.energy()) + " of an energy budget of "
                    + Wording.energy(project, budget.get()) + ". Lower its energy or raise the budget.");
        }
        Rational most = mode.loads().max();
        long room = allowedLoad.isPresent() ? allowedLoad.get().longestWith(most) : Long.MAX_VALUE;
        if (room >= (mode.profile().isPresent() ? 1 : inARow)) {
            return Optional.empty();
        }
        String cause = room == 0
                ? ", and the allowed load is at most "
                        + Wording.power(project, allowedLoad.orElseThrow().highest())
                        + (project.site().equals(Site.NONE) ? "." : " beside what the site draws and generates.")
                : tooBriefly(mode, room);
        return Optional.of("it draws " + Wording.power(project, most) + cause + " Lower its power or allow more load.");
    }

    private String tooBriefly(Mode mode, long room) {
        return " for " + Wording.time(project, mode.duration()) + ", and that much is there for at most "
                + Wording.time(project, room) + " in a row.";
    }

    private static boolean hasBreaks(Resource resource) {
        return resource.capacity()
                .filter(capacity -> capacity.min().signum() == 0)
                .isPresent();
    }
}
