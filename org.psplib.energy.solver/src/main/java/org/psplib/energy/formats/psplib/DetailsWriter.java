package org.psplib.energy.formats.psplib;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.formats.jobs.JobTable;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;

/** Writes the section DETAILS: names, and how the tables are meant. {@link Details} reads it. */
final class DetailsWriter {
    private DetailsWriter() {}

    static String write(Project tables, List<Columns.Filled> columns) {
        FieldWriter out = new FieldWriter(columns);
        tables.title().ifPresent(title -> out.texts("title", Stream.of(title)));
        if (tables.hasEnergy() && !tables.objective().isMaximized()) {
            out.field("objective", "makespan");
        }
        tables.horizon().ifPresent(horizon -> out.field("finish by", horizon));
        tables.energyBudget().ifPresent(budget -> out.field("energy budget", "set by the project"));
        columns.stream()
                .filter(Columns.Filled::isUnused)
                .forEach(filled -> out.field("unused column", filled.column()));
        resourceNames(
                tables, columns.stream().filter(Columns.Filled::holdsResource).toList(), out);
        for (int index = 0; index < tables.size(); index++) {
            Activity activity = tables.activity(index);
            int job = FieldWriter.job(index);
            if (!activity.name().equals(JobTable.activityName(job))
                    || activity.title().isPresent()) {
                out.texts("activity " + job, naming(activity.name(), activity.title()));
            }
            for (int mode = 0; mode < activity.modes().size(); mode++) {
                String name = activity.modes().get(mode).name();
                if (!name.equals(JobTable.modeName(mode))) {
                    out.texts("activity " + job + " mode " + (mode + 1), Stream.of(name));
                }
            }
        }
        return out.close("DETAILS");
    }

    private static void resourceNames(Project tables, List<Columns.Filled> columns, FieldWriter out) {
        boolean usual = IntStream.range(0, columns.size()).allMatch(place -> {
            Columns.Filled filled = columns.get(place);
            Resource resource = tables.resources().get(filled.resource());
            return filled.resource() == place
                    && resource.name().equals(filled.column().resourceName())
                    && resource.title().isEmpty()
                    && !resource.isMachine();
        });
        if (usual) {
            return;
        }
        for (Columns.Filled filled : columns.stream()
                .sorted(Comparator.comparingInt(Columns.Filled::resource))
                .toList()) {
            Resource resource = tables.resources().get(filled.resource());
            Column first = out.column(filled.resource());
            if (!first.equals(filled.column())) {
                out.field("budget " + first, filled.column());
            } else {
                out.texts("resource " + first, naming(resource.name(), resource.title()));
                if (resource.isMachine()) {
                    out.texts("skills " + first, resource.skills().stream());
                }
            }
        }
    }

    private static Stream<String> naming(String name, Optional<String> title) {
        return Stream.concat(Stream.of(name), title.stream());
    }
}
