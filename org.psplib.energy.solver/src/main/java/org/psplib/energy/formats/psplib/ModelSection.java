package org.psplib.energy.formats.psplib;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.jobs.WordLine;
import org.psplib.energy.model.Project;

/**
 * The sections that hold what PSPLIB's tables cannot, in the order in which they are written and applied. Each is left
 * out where it has nothing to say.
 */
enum ModelSection {
    UNITS,
    DATES,
    LINKS,
    CALENDARS,
    MODES,
    MACHINES,
    ACTIVITIES,
    ORDERS,
    SITE,
    TARIFF,
    LOAD_SHAPE,
    OBJECTIVE;

    private static final Map<String, ModelSection> BY_KEY = Stream.of(values())
            .collect(Collectors.toMap(section -> WordLine.keyOf(section.name()), section -> section));

    /** By the {@link WordLine#key()} of its title. */
    static Optional<ModelSection> withKey(String key) {
        return Optional.ofNullable(BY_KEY.get(key));
    }

    String title() {
        return name().replace('_', ' ');
    }

    /** The text of what the project has beyond its tables. */
    String write(Project project, Project tables, FieldWriter out) {
        Runnable lines =
                switch (this) {
                    case UNITS -> () -> TimeSections.writeUnits(project, out);
                    case DATES -> () -> TimeSections.writeDates(project, tables, out);
                    case LINKS -> () -> LinkSection.write(project, out);
                    case CALENDARS -> () -> ResourceSections.writeCalendars(project, out);
                    case MODES -> () -> WorkSections.writeModes(project, tables, out);
                    case MACHINES -> () -> ResourceSections.writeMachines(project, out);
                    case ACTIVITIES -> () -> WorkSections.writeActivities(project, out);
                    case ORDERS -> () -> WorkSections.writeOrders(project, out);
                    case SITE -> () -> BillSections.writeSite(project.site(), out);
                    case TARIFF -> () -> project.tariff().ifPresent(tariff -> BillSections.writeTariff(tariff, out));
                    case LOAD_SHAPE ->
                        () -> project.loadShape().ifPresent(shape -> BillSections.writeLoadShape(shape, out));
                    case OBJECTIVE -> () -> ObjectiveSection.write(project, tables, out);
                };
        lines.run();
        return out.close(title());
    }

    /**
     * The project with what this section adds.
     *
     * @param columns the column of each resource
     */
    Project read(Project project, List<Column> columns, FieldReader in) throws InputException {
        try {
            Project read =
                    switch (this) {
                        case UNITS -> TimeSections.readUnits(project, in);
                        case DATES -> TimeSections.readDates(project, in);
                        case LINKS -> project; // Read with the precedence relations, before cycles are looked for.
                        case CALENDARS -> ResourceSections.readCalendars(project, columns, in);
                        case MODES -> WorkSections.readModes(project, columns, in);
                        case MACHINES -> ResourceSections.readMachines(project, columns, in);
                        case ACTIVITIES -> WorkSections.readActivities(project, in);
                        case ORDERS -> WorkSections.readOrders(project, in);
                        case SITE -> BillSections.readSite(project, in);
                        case TARIFF -> BillSections.readTariff(project, in);
                        case LOAD_SHAPE -> BillSections.readLoadShape(project, in);
                        case OBJECTIVE -> ObjectiveSection.read(project, in);
                    };
            in.requireAllRead();
            return read;
        } catch (IllegalArgumentException e) {
            throw in.invalid(e);
        }
    }
}
