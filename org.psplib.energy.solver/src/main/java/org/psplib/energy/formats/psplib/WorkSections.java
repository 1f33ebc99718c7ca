package org.psplib.energy.formats.psplib;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.jobs.Reduction;
import org.psplib.energy.formats.jobs.WordLine;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;

/** The sections MODES, ACTIVITIES and ORDERS. An activity goes by its job number. */
final class WorkSections {
    private WorkSections() {}

    static void writeModes(Project project, Project tables, FieldWriter out) {
        for (int index = 0; index < project.size(); index++) {
            List<Mode> modes = project.activity(index).modes();
            for (int place = 0; place < modes.size(); place++) {
                Mode mode = modes.get(place);
                String which = which(FieldWriter.job(index), place);
                if (!mode.energy()
                        .equals(tables.activity(index).modes().get(place).energy())) {
                    out.field("energy" + which, mode.energy());
                }
                mode.profile().ifPresent(profile -> out.series("profile" + which, profile));
                out.numberUnlessZero("cost" + which, mode.cost());
                mode.machine().ifPresent(machine -> out.field("machine" + which, out.column(machine)));
            }
        }
    }

    static Project readModes(Project project, List<Column> columns, FieldReader in) throws InputException {
        List<Activity> activities = new ArrayList<>();
        for (int index = 0; index < project.size(); index++) {
            List<Mode> modes = new ArrayList<>();
            for (Mode mode : project.activity(index).modes()) {
                modes.add(readMode(mode, which(project.numberOf(index), modes.size()), columns, in));
            }
            activities.add(project.activity(index).withModes(modes));
        }
        return project.toBuilder().activities(activities).build();
    }

    private static Mode readMode(Mode row, String which, List<Column> columns, FieldReader in) throws InputException {
        Optional<Rational> energy = in.optional("energy" + which, value -> value.exact("an energy"));
        energy.ifPresent(exact -> in.compare(row.energy(), Reduction.wholeEnergy(exact)));
        Optional<Series> profile = in.series("profile" + which);
        Mode mode = new Mode(
                row.name(),
                row.duration(),
                energy.orElse(row.energy()),
                row.cost(),
                row.demands(),
                profile,
                row.machine());
        Optional<Integer> machine = in.optional(
                "machine" + which,
                value -> Column.parse(value.word() + value.word())
                        .map(columns::indexOf)
                        .filter(resource -> resource >= 0)
                        .orElseThrow(() ->
                                value.error("unknown-name", "This is no resource's column. Name one, such as R 1.")));
        return mode.withDemands(mode.demands(), unboxed(machine))
                .withCost(in.optional("cost" + which, value -> value.exact("a cost"))
                        .orElse(Rational.ZERO));
    }

    private static String which(int job, int mode) {
        return " " + job + " mode " + (mode + 1);
    }

    static void writeActivities(Project project, FieldWriter out) {
        for (int index = 0; index < project.size(); index++) {
            Activity activity = project.activity(index);
            int job = FieldWriter.job(index);
            activity.family().ifPresent(family -> out.texts("family " + job, Stream.of(family)));
            if (activity.pauses()) {
                out.field("pauses " + job, "yes");
            }
            activity.sameMachineAs().ifPresent(other -> out.field("same machine " + job, FieldWriter.job(other)));
        }
    }

    static Project readActivities(Project project, FieldReader in) throws InputException {
        List<Activity> activities = new ArrayList<>();
        for (int index = 0; index < project.size(); index++) {
            int job = project.numberOf(index);
            Optional<Boolean> pauses =
                    in.optional("pauses " + job, Part.of(Part.Kind.PAUSES, index), WorkSections::yesOrNo);
            Optional<Integer> other = in.optional(
                    "same machine " + job, Part.of(Part.Kind.SAME_MACHINE, index), value -> activity(value, project));
            activities.add(project.activity(index)
                    .withFamily(in.optional("family " + job, WordLine::quoted))
                    .withPauses(pauses.orElse(false))
                    .withSameMachineAs(unboxed(other)));
        }
        return project.toBuilder().activities(activities).build();
    }

    private static boolean yesOrNo(WordLine value) throws InputException {
        if (value.accept("no")) {
            return false;
        }
        value.expect("yes");
        return true;
    }

    static void writeOrders(Project project, FieldWriter out) {
        for (Order order : project.orders()) {
            out.field(
                    "order",
                    FieldWriter.quoted(order.name()) + " of " + FieldWriter.quoted(order.routing()),
                    "quantity " + order.quantity()
                            + order.due()
                                    .map(due -> " due " + TimeSections.words(due))
                                    .orElse(""),
                    order.activities().stream()
                            .map(activity -> " " + FieldWriter.job(activity))
                            .collect(Collectors.joining("", "jobs", "")));
        }
    }

    static Project readOrders(Project project, FieldReader in) throws InputException {
        Set<String> names = new HashSet<>();
        List<Order> orders = in.all("order", value -> {
            in.states(Part.of(Part.Kind.ORDER, names.size()));
            Order order = order(value, project);
            if (!names.add(order.name())) {
                throw value.error("duplicate", "An earlier order has the same name. Choose another.");
            }
            return order;
        });
        return project.toBuilder().orders(orders).build();
    }

    private static Order order(WordLine value, Project project) throws InputException {
        String name = value.quoted();
        String routing = value.expect("of").quoted();
        Rational quantity = value.accept("quantity") ? value.exact("a quantity") : Rational.ONE;
        Optional<DueDate> due = value.accept("due") ? Optional.of(TimeSections.dueDate(value)) : Optional.empty();
        List<Integer> activities = new ArrayList<>();
        value.expect("jobs");
        while (value.hasMore()) {
            activities.add(activity(value, project));
        }
        return new Order(name, routing, quantity, activities, due);
    }

    private static int activity(WordLine value, Project project) throws InputException {
        int first = project.numberOf(0);
        return value.count("the job of an activity", first, first + project.size() - 1) - first;
    }

    private static OptionalInt unboxed(Optional<Integer> value) {
        return value.map(OptionalInt::of).orElse(OptionalInt.empty());
    }
}
