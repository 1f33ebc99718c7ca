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

/**
 * Modes that can never run, whatever the other activities do. It is an error where that leaves an activity with no mode,
 * and otherwise a warning: published benchmark files have such modes, and so may a scenario with less capacity.
 */
final class ImpossibleModes {
    private record Obstacle(String code, String text, OptionalInt resource) {}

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
                .map(series -> new Headroom(series, project.horizon()));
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
            Optional<Obstacle> obstacle =
                    activity.allows(mode) ? obstacleTo(activity.modes().get(mode)) : Optional.empty();
            if (obstacle.isPresent()) {
                obstacles.put(mode, obstacle.get());
            }
        }
        boolean noneLeft = obstacles.size()
                == (activity.fixedMode().isPresent() ? 1 : activity.modes().size());
        obstacles.forEach((mode, obstacle) -> findings.add(new Finding(
                noneLeft,
                obstacle.code(),
                Wording.mode(project, index, mode) + " can never run: " + obstacle.text(),
                Part.ofMode(index, mode),
                obstacle.resource(),
                OptionalLong.empty())));
    }

    private Optional<Obstacle> obstacleTo(Mode mode) {
        for (Demand demand : mode.demands()) {
            Optional<Obstacle> obstacle = obstacleTo(mode, demand);
            if (obstacle.isPresent()) {
                return obstacle;
            }
        }
        return ofEnergy(mode).map(text -> new Obstacle(Finding.IMPOSSIBLE_MODE, text, OptionalInt.empty()));
    }

    private Optional<Obstacle> obstacleTo(Mode mode, Demand demand) {
        Resource resource = project.resources().get(demand.resource());
        Optional<Headroom> capacity = capacities.get(demand.resource());
        long room = capacity.isPresent() ? capacity.get().longestWith(Rational.of(demand.amount())) : Long.MAX_VALUE;
        if (room >= mode.duration() && demand.amount() <= resource.budget().orElse(Long.MAX_VALUE)) {
            return Optional.empty();
        }
        String code = Finding.IMPOSSIBLE_MODE;
        String text = "it uses " + demand.amount() + " of " + resource.name();
        if (room >= mode.duration()) {
            text += ", whose budget is " + resource.budget().orElseThrow() + ". Lower the demand or raise the budget.";
        } else if (room == 0) {
            code = Finding.DEMAND_ABOVE_CAPACITY;
            text += ", whose capacity is at most " + capacity.orElseThrow().highest()
                    + ". Lower the demand or raise the capacity.";
        } else {
            text += tooBriefly(mode, room) + " Shorten it or widen the calendar.";
        }
        return Optional.of(new Obstacle(code, text, OptionalInt.of(demand.resource())));
    }

    private Optional<String> ofEnergy(Mode mode) {
        Optional<Rational> budget = project.energyBudget();
        if (budget.isPresent() && mode.energy().compareTo(budget.get()) > 0) {
            return Optional.of("it takes " + Wording.energy(project, mode.energy()) + " of an energy budget of "
                    + Wording.energy(project, budget.get()) + ". Lower its energy or raise the budget.");
        }
        long room = allowedLoad.isPresent() ? allowedLoad.get().longestWith(mode.load()) : Long.MAX_VALUE;
        if (room >= mode.duration()) {
            return Optional.empty();
        }
        String cause = room == 0
                ? ", and the allowed load is at most "
                        + Wording.power(project, allowedLoad.orElseThrow().highest()) + "."
                : tooBriefly(mode, room);
        return Optional.of(
                "it draws " + Wording.power(project, mode.load()) + cause + " Lower its power or allow more load.");
    }

    private String tooBriefly(Mode mode, long room) {
        return " for " + Wording.time(project, mode.duration()) + ", and that much is there for at most "
                + Wording.time(project, room) + " in a row.";
    }
}
