package org.psplib.energy.dsl.lowering;

import java.util.ArrayList;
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
import org.psplib.energy.dsl.scoping.ActivitySource;
import org.psplib.energy.dsl.syntax.References;
import org.psplib.energy.model.Rational;

/** What a mode states, laid over what its activity states. */
final class Figures {
    private Optional<DurationFigure> duration = Optional.empty();
    private Optional<Figure> consumption = Optional.empty();
    private Optional<CostFigure> cost = Optional.empty();
    private final List<Needs> needs = new ArrayList<>();
    private final Optional<Rational> quantity;
    private boolean durationIsInherited;
    private Optional<Levels> levels = Optional.empty();
    private final Map<String, Demand> demands = new LinkedHashMap<>();

    /** @param quantity of the order that the activity belongs to */
    Figures(ActivitySource activity, Optional<Rational> quantity, List<Figure> ofMode) {
        this.quantity = quantity;
        activity.layers().forEach(layer -> lay(layer.getStatements()));
        lay(ofMode);
    }

    Optional<Rational> quantity() {
        return quantity;
    }

    /** The list of powers, which gives the duration. */
    Optional<PowerFigure> profile() {
        return consumption
                .filter(PowerFigure.class::isInstance)
                .map(PowerFigure.class::cast)
                .filter(power -> power.getList() != null);
    }

    /** Empty where it is not stated, or a profile in an inner block replaces it. */
    Optional<DurationFigure> duration() {
        return durationIsInherited && profile().isPresent() ? Optional.empty() : duration;
    }

    /** Energy or power: stating one replaces the other. */
    Optional<Figure> consumption() {
        return consumption;
    }

    Optional<CostFigure> cost() {
        return cost;
    }

    /** For the machine. */
    Optional<Needs> needs() {
        return needs.stream().findFirst();
    }

    /** For one more resource, such as an operator. */
    Optional<Needs> secondNeeds() {
        return needs.stream().skip(1).findFirst();
    }

    Optional<Levels> levels() {
        return levels;
    }

    /** By the resource's name. */
    Map<String, Demand> demands() {
        return demands;
    }

    /** A block's first and second {@code needs} replace the first and second from outside it. */
    private void lay(List<? extends EObject> block) {
        int position = 0;
        for (EObject statement : block) {
            if (statement instanceof Needs stated) {
                if (position < needs.size()) {
                    needs.set(position, stated);
                } else {
                    needs.add(stated);
                }
                position++;
            }
            take(statement);
        }
        if (Sources.first(block, DurationFigure.class).isPresent()) {
            durationIsInherited = false;
        } else if (Sources.first(block, PowerFigure.class).isPresent()) {
            durationIsInherited = true;
        }
    }

    private void take(EObject statement) {
        if (statement instanceof DurationFigure figure) {
            duration = Optional.of(figure);
        } else if (statement instanceof EnergyFigure || statement instanceof PowerFigure) {
            consumption = Optional.of((Figure) statement);
        } else if (statement instanceof CostFigure figure) {
            cost = Optional.of(figure);

        } else if (statement instanceof Levels figure) {
            levels = Optional.of(figure);
        } else if (statement instanceof Uses uses) {
            uses.getDemands().forEach(demand -> References.nameIn(demand).ifPresent(name -> demands.put(name, demand)));
        }
    }
}
