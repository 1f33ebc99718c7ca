package org.psplib.energy.dsl.lowering;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.dsl.energy.CostFigure;
import org.psplib.energy.dsl.energy.Demand;
import org.psplib.energy.dsl.energy.DurationFigure;
import org.psplib.energy.dsl.energy.EnergyFigure;
import org.psplib.energy.dsl.energy.Figure;
import org.psplib.energy.dsl.energy.Levels;
import org.psplib.energy.dsl.energy.Needs;
import org.psplib.energy.dsl.energy.PowerFigure;
import org.psplib.energy.dsl.energy.Uses;
import org.psplib.energy.dsl.syntax.References;

/** What a mode states, laid over what its activity states. */
final class Figures {
    private Optional<DurationFigure> duration = Optional.empty();
    private Optional<Figure> consumption = Optional.empty();
    private Optional<CostFigure> cost = Optional.empty();
    private Optional<Needs> needs = Optional.empty();
    private Optional<Levels> levels = Optional.empty();
    private final Map<String, Demand> demands = new LinkedHashMap<>();

    Figures(List<? extends EObject> ofActivity, List<Figure> ofMode) {
        ofActivity.forEach(this::take);
        ofMode.forEach(this::take);
    }

    Optional<DurationFigure> duration() {
        return duration;
    }

    /** Energy or power: stating one replaces the other. */
    Optional<Figure> consumption() {
        return consumption;
    }

    Optional<CostFigure> cost() {
        return cost;
    }

    Optional<Needs> needs() {
        return needs;
    }

    Optional<Levels> levels() {
        return levels;
    }

    /** By the resource's name. */
    Map<String, Demand> demands() {
        return demands;
    }

    private void take(EObject statement) {
        if (statement instanceof DurationFigure figure) {
            duration = Optional.of(figure);
        } else if (statement instanceof EnergyFigure || statement instanceof PowerFigure) {
            consumption = Optional.of((Figure) statement);
        } else if (statement instanceof CostFigure figure) {
            cost = Optional.of(figure);
        } else if (statement instanceof Needs figure) {
            needs = Optional.of(figure);
        } else if (statement instanceof Levels figure) {
            levels = Optional.of(figure);
        } else if (statement instanceof Uses uses) {
            uses.getDemands().forEach(demand -> References.nameIn(demand).ifPresent(name -> demands.put(name, demand)));
        }
    }
}
