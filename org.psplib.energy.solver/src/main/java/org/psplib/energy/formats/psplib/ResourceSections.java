package org.psplib.energy.formats.psplib;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.jobs.WordLine;
import org.psplib.energy.model.Changeover;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Warmup;

/** The sections CALENDARS and MACHINES. A resource goes by its column. */
final class ResourceSections {
    private ResourceSections() {}

    static void writeCalendars(Project project, FieldWriter out) {
        for (int index = 0; index < project.resources().size(); index++) {
            String key = "capacity " + out.column(index);
            project.resources()
                    .get(index)
                    .capacity()
                    .filter(capacity -> !capacity.isConstant())
                    .ifPresent(capacity -> out.series(key, capacity));
        }
    }

    static Project readCalendars(Project project, List<Column> columns, FieldReader in) throws InputException {
        List<Resource> resources = new ArrayList<>(project.resources());
        for (int index = 0; index < resources.size(); index++) {
            Resource resource = resources.get(index);
            Optional<Series> calendar = resource.capacity().isPresent()
                    ? in.series("capacity " + columns.get(index), Part.of(Part.Kind.CAPACITY, index))
                    : Optional.empty();
            if (calendar.isPresent()) {
                in.compare(
                        resource.capacity().orElseThrow().max(), calendar.get().max());
                resources.set(index, resource.withLimits(calendar, resource.budget()));
            }
        }
        return project.toBuilder().resources(resources).build();
    }

    static void writeMachines(Project project, FieldWriter out) {
        for (int index = 0; index < project.resources().size(); index++) {
            Downtime downtime = project.resources().get(index).downtime();
            Column column = out.column(index);
            out.numberUnlessZero("idle " + column, downtime.idleLoad());
            downtime.warmup()
                    .ifPresent(warmup -> out.field("warmup " + column, warmup.duration(), "at", warmup.load()));
            downtime.changeovers().forEach(changeover -> out.field("changeover " + column, words(changeover)));
        }
    }

    private static String words(Changeover changeover) {
        String families = changeover
                .between()
                .map(pair -> " from " + FieldWriter.quoted(pair.from()) + " to " + FieldWriter.quoted(pair.to()))
                .orElse("");
        return changeover.duration() + families + " cost " + changeover.cost();
    }

    static Project readMachines(Project project, List<Column> columns, FieldReader in) throws InputException {
        List<Resource> resources = new ArrayList<>();
        for (int index = 0; index < columns.size(); index++) {
            Column column = columns.get(index);
            Optional<Warmup> warmup = in.optional(
                    "warmup " + column,
                    Part.of(Part.Kind.WARMUP, index),
                    value -> new Warmup(
                            value.amount("a duration"), value.expect("at").exact("a load")));
            List<Changeover> changeovers = in.all("changeover " + column, ResourceSections::changeover);
            if (!changeovers.isEmpty()) {
                in.states(Part.of(Part.Kind.CHANGEOVER, index));
            }
            Optional<Rational> idle =
                    in.optional("idle " + column, Part.of(Part.Kind.IDLE, index), value -> value.exact("a load"));
            resources.add(project.resources()
                    .get(index)
                    .withDowntime(new Downtime(idle.orElse(Rational.ZERO), warmup, changeovers)));
        }
        return project.toBuilder().resources(resources).build();
    }

    private static Changeover changeover(WordLine value) throws InputException {
        long duration = value.amount("a duration");
        Optional<Changeover.Families> between = value.accept("from")
                ? Optional.of(new Changeover.Families(
                        value.quoted(), value.expect("to").quoted()))
                : Optional.empty();
        return new Changeover(between, duration, value.accept("cost") ? value.exact("a cost") : Rational.ZERO);
    }
}
