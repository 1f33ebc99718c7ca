package org.psplib.energy.formats.psplib;

import java.util.ArrayList;
import java.util.List;
import org.psplib.energy.formats.jobs.Reduction;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;

/** The resource columns of a file that is being written, and what fills each. */
final class Columns {
    private static final int ENERGY = -1;
    private static final int NOTHING = -2;

    /** A column, and the index of the resource that fills it where one does. */
    record Filled(Column column, int resource, long availability) {
        boolean holdsResource() {
            return resource >= 0;
        }

        boolean holdsEnergy() {
            return resource == ENERGY;
        }

        boolean isUnused() {
            return resource == NOTHING;
        }

        long of(Mode mode) {
            return holdsEnergy() ? mode.energy().longValueExact() : mode.demandOn(resource);
        }
    }

    private Columns() {}

    /** Common parsers know no D columns and need at least one column, so these are R and N columns, and never none. */
    static List<Filled> of(Project tables) {
        List<Filled> columns = choose(tables, false);
        return columns.isEmpty() ? List.of(new Filled(new Column('R', 1), NOTHING, 1)) : columns;
    }

    /** What stored exports may have: a D column where capacity and budget are equal, and perhaps no column at all. */
    static List<Filled> withDoublyConstrained(Project tables) {
        return choose(tables, true);
    }

    private static List<Filled> choose(Project tables, boolean joinsEqualLimits) {
        List<Filled> columns = new ArrayList<>();
        for (char kind : Column.KINDS.toCharArray()) {
            int number = 0;
            for (int index = 0; index < tables.resources().size(); index++) {
                Resource resource = tables.resources().get(index);
                if (kindsOf(resource, joinsEqualLimits).indexOf(kind) >= 0) {
                    long figure = kind == 'N' ? resource.budget().orElseThrow() : Reduction.availability(resource);
                    columns.add(new Filled(new Column(kind, ++number), index, figure));
                }
            }
            if (kind == 'N' && (tables.hasEnergy() || tables.energyBudget().isPresent())) {
                Rational budget = tables.energyBudget().orElseGet(() -> Details.mostEnergy(tables));
                columns.add(new Filled(new Column(kind, number + 1), ENERGY, budget.longValueExact()));
            }
        }
        return columns;
    }

    private static String kindsOf(Resource resource, boolean joinsEqualLimits) {
        if (resource.budget().isEmpty() || resource.capacity().isEmpty()) {
            return resource.budget().isEmpty() ? "R" : "N";
        }
        return joinsEqualLimits
                        && Reduction.availability(resource) == resource.budget().getAsLong()
                ? "D"
                : "RN";
    }
}
