package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.psplib.energy.method.compile.ObjectiveTerms;
import org.psplib.energy.method.compile.ScaledLoads;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;

/** The part of the general model that is stated slot by slot: the placements, and all else that draws energy. */
final class SlotVariables {
    private final StartVariables grid;
    private final List<Draw> downtime = new ArrayList<>();
    private final List<Draw> overhead = new ArrayList<>();
    private final Optional<SlotDraws> draws;

    SlotVariables(ScheduleVariables variables, SlotNeeds needs, ScaledLoads loads) {
        Project project = variables.project();
        grid = new StartVariables(variables);
        grid.restateLinks();
        grid.restateCapacities();
        if (ObjectiveTerms.weighsTime(project) || Feature.OVERHEAD.isUsedBy(project)) {
            addOverhead(variables, grid.restateMakespan());
            grid.restateFirstStart();
        }
        for (int resource : variables.users().keySet()) {
            if (needs.downtime()
                    && MachineStates.drawsOutsideWork(project.resources().get(resource))) {
                downtime.addAll(new MachineStates(variables, grid, resource).draws());
            }
        }
        draws = needs.draws() || project.objective().weighs(Measure.PEAK)
                ? Optional.of(new SlotDraws(variables, grid, outsideWork(), loads))
                : Optional.empty();
    }

    StartVariables grid() {
        return grid;
    }

    /** Idling and warming up. */
    List<Draw> downtime() {
        return downtime;
    }

    /** The same and the overhead. */
    List<Draw> outsideWork() {
        return Stream.concat(downtime.stream(), overhead.stream()).toList();
    }

    /** Absent where no rule or charge asks for the load of a slot. */
    Optional<SlotDraws> draws() {
        return draws;
    }

    /** {@code unfinished} has a literal for each slot from the earliest end on. */
    private void addOverhead(ScheduleVariables variables, List<Literal> unfinished) {
        Project project = variables.project();
        Rational load = project.site().overhead();
        if (load.signum() > 0) {
            int source = project.size() + project.resources().size();
            long slot = variables.windows().earliestEnd();
            overhead.add(new Draw(source, variables.model().trueLiteral(), new Period(0, slot), load));
            for (Literal goesOn : unfinished) {
                overhead.add(new Draw(source, goesOn, new Period(slot, slot + 1), load));
                slot++;
            }
        }
    }
}
