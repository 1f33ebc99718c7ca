package org.psplib.energy.dsl.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.ChangeoverSetting;
import org.psplib.energy.dsl.energy.Charge;
import org.psplib.energy.dsl.energy.Declaration;
import org.psplib.energy.dsl.energy.Demand;
import org.psplib.energy.dsl.energy.EnergyFigure;
import org.psplib.energy.dsl.energy.EnergyFile;
import org.psplib.energy.dsl.energy.LoadBound;
import org.psplib.energy.dsl.energy.LoadShapeSetting;
import org.psplib.energy.dsl.energy.MachineMode;
import org.psplib.energy.dsl.energy.ModeDecl;
import org.psplib.energy.dsl.energy.Needs;
import org.psplib.energy.dsl.energy.ObjectiveSetting;
import org.psplib.energy.dsl.energy.OrderDecl;
import org.psplib.energy.dsl.energy.Penalty;
import org.psplib.energy.dsl.energy.PowerFigure;
import org.psplib.energy.dsl.energy.ProjectDecl;
import org.psplib.energy.dsl.energy.ResourceDecl;
import org.psplib.energy.dsl.energy.RoutingDecl;
import org.psplib.energy.dsl.energy.TariffSetting;
import org.psplib.energy.dsl.energy.Uses;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.statements.Statement;
import org.psplib.energy.dsl.statements.Statements;
import org.psplib.energy.dsl.syntax.References;

/** A block states each thing once. Otherwise one of the two would be dropped unseen. */
final class RepeatedStatements {
    private final Consumer<Problem> problems;
    private final Map<Object, EObject> seen = new HashMap<>();

    private RepeatedStatements(Consumer<Problem> problems) {
        this.problems = problems;
    }

    static void check(EnergyFile file, Consumer<Problem> problems) {
        inBlock(file.getDeclarations(), problems);
    }

    private static void inBlock(List<? extends EObject> statements, Consumer<Problem> problems) {
        statements.forEach(new RepeatedStatements(problems)::take);
    }

    private void take(EObject statement) {
        if (statement instanceof Uses uses) {
            for (Demand demand : uses.getDemands()) {
                References.nameIn(demand).ifPresent(name -> once("The demand on " + name, demand));
            }
        } else if (statement instanceof Penalty penalty) {
            for (Charge charge : penalty.getCharges()) {
                once(
                        (charge.isFine() ? "The fine " : "The surcharge ") + (penalty.isAbove() ? "above" : "below"),
                        charge);
            }
        } else if (statement instanceof LoadBound bound) {
            once(
                    (bound.isMetered() ? "The metered " : bound.isAgreed() ? "The agreed " : "The allowed ")
                            + (bound.isUpper() ? "maximum" : "minimum"),
                    bound);
        } else if (statement instanceof EnergyFigure || statement instanceof PowerFigure) {
            once("The energy, or the power that gives it,", statement);
        } else if (statement instanceof ChangeoverSetting changeover) {
            once(
                    changeover.getFrom() == null
                            ? "The changeover between any families"
                            : "The changeover from " + changeover.getFrom() + " to " + changeover.getTo(),
                    statement);
        } else if (statement instanceof Needs) {
            once(seen.containsKey(statement.eClass()) ? "A second 'needs'" : statement.eClass(), statement);
        } else if (statement instanceof ObjectiveSetting) {
            once("The objective", statement);
        } else if (Statements.of(statement).filter(Statement::repeats).isEmpty()) {
            once(statement.eClass(), statement);
        }
        List<? extends EObject> inner = statementsIn(statement);
        if (!inner.isEmpty()) {
            inBlock(inner, problems);
        }
    }

    private static List<? extends EObject> statementsIn(@Nullable EObject block) {
        if (block instanceof ActivityDecl activity) {
            return activity.getStatements();
        }
        if (block instanceof ProjectDecl
                || block instanceof RoutingDecl
                || block instanceof OrderDecl
                || block instanceof ResourceDecl
                || block instanceof ModeDecl
                || block instanceof MachineMode) {
            return block.eContents();
        }
        if (block instanceof Declaration || block instanceof TariffSetting || block instanceof LoadShapeSetting) {
            return block.eContents().isEmpty()
                    ? List.of()
                    : block.eContents().get(0).eContents();
        }
        return List.of();
    }

    /** The key is a phrase for the message, or the class of a statement that its keyword describes well enough. */
    private void once(Object key, EObject statement) {
        EObject earlier = seen.putIfAbsent(key, statement);
        if (earlier != null) {
            Place place = Place.ofKeyword(statement);
            String subject = key instanceof String phrase ? phrase : "'" + place.text() + "'";
            problems.accept(Problem.error(
                    place,
                    IssueCodes.REPEATED_STATEMENT,
                    subject + " is stated on line " + Place.of(earlier).line() + " already. Remove one of the two."));
        }
    }
}
