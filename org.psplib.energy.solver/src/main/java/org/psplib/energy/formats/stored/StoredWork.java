package org.psplib.energy.formats.stored;

import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Changeover;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Warmup;

/** The resources, activities, links and orders of a stored project. Each writer stands beside its reader. */
final class StoredWork {
    private StoredWork() {}

    static void writeResource(FieldsOut out, Resource resource) {
        out.text("name", resource.name())
                .text("title", resource.title())
                .series("capacity", resource.capacity())
                .number("budget", resource.budget())
                .texts("skills", resource.skills())
                .part("downtime", resource.downtime(), StoredWork::writeDowntime);
    }

    static Resource readResource(FieldsIn in) {
        return new Resource(
                in.text("name"),
                in.optionalText("title"),
                in.optionalSeries("capacity"),
                in.optionalWhole("budget"),
                in.texts("skills"),
                in.part("downtime", StoredWork::readDowntime));
    }

    private static void writeDowntime(FieldsOut out, Downtime downtime) {
        out.amount("idleLoad", downtime.idleLoad())
                .object("warmup", downtime.warmup(), StoredWork::writeWarmup)
                .objects("changeovers", downtime.changeovers(), StoredWork::writeChangeover);
    }

    private static Downtime readDowntime(FieldsIn in) {
        return new Downtime(
                in.amount("idleLoad"),
                in.optional("warmup", StoredWork::readWarmup),
                in.objects("changeovers", StoredWork::readChangeover));
    }

    private static void writeWarmup(FieldsOut out, Warmup warmup) {
        out.number("duration", warmup.duration()).amount("load", warmup.load());
    }

    private static Warmup readWarmup(FieldsIn in) {
        return new Warmup(in.whole("duration"), in.amount("load"));
    }

    private static void writeChangeover(FieldsOut out, Changeover changeover) {
        out.object(
                        "between",
                        changeover.between(),
                        (pair, families) -> pair.text("from", families.from()).text("to", families.to()))
                .number("duration", changeover.duration())
                .amount("cost", changeover.cost());
    }

    private static Changeover readChangeover(FieldsIn in) {
        return new Changeover(
                in.optional("between", pair -> new Changeover.Families(pair.text("from"), pair.text("to"))),
                in.whole("duration"),
                in.amount("cost"));
    }

    static void writeActivity(FieldsOut out, Activity activity) {
        out.text("name", activity.name())
                .text("title", activity.title())
                .objects("modes", activity.modes(), StoredWork::writeMode)
                .number("release", activity.release())
                .number("deadline", activity.deadline())
                .number("fixedStart", activity.fixedStart())
                .number("fixedMode", activity.fixedMode())
                .text("family", activity.family())
                .flag("pauses", activity.pauses())
                .object("due", activity.due(), StoredWork::writeDue)
                .number("sameMachineAs", activity.sameMachineAs());
    }

    static Activity readActivity(FieldsIn in) {
        return new Activity(
                in.text("name"),
                in.optionalText("title"),
                in.objects("modes", StoredWork::readMode),
                in.whole("release"),
                in.optionalWhole("deadline"),
                in.optionalWhole("fixedStart"),
                in.optionalIndex("fixedMode"),
                in.optionalText("family"),
                in.flag("pauses"),
                in.optional("due", StoredWork::readDue),
                in.optionalIndex("sameMachineAs"));
    }

    private static void writeMode(FieldsOut out, Mode mode) {
        out.text("name", mode.name())
                .number("duration", mode.duration())
                .amount("energy", mode.energy())
                .amount("cost", mode.cost())
                .objects(
                        "demands",
                        mode.demands(),
                        (use, demand) ->
                                use.number("resource", demand.resource()).number("amount", demand.amount()))
                .series("profile", mode.profile())
                .number("machine", mode.machine());
    }

    private static Mode readMode(FieldsIn in) {
        return new Mode(
                in.text("name"),
                in.whole("duration"),
                in.amount("energy"),
                in.amount("cost"),
                in.objects("demands", use -> new Demand(use.index("resource"), use.whole("amount"))),
                in.optionalSeries("profile"),
                in.optionalIndex("machine"));
    }

    static void writeLink(FieldsOut out, Link link) {
        out.number("from", link.from())
                .word("fromAnchor", link.fromAnchor())
                .number("to", link.to())
                .word("toAnchor", link.toAnchor())
                .number("minLag", link.minLag())
                .number("maxLag", link.maxLag());
    }

    static Link readLink(FieldsIn in) {
        return new Link(
                in.index("from"),
                in.word("fromAnchor", Anchor.class),
                in.index("to"),
                in.word("toAnchor", Anchor.class),
                in.whole("minLag"),
                in.optionalWhole("maxLag"));
    }

    static void writeOrder(FieldsOut out, Order order) {
        out.text("name", order.name())
                .text("routing", order.routing())
                .amount("quantity", order.quantity())
                .indices("activities", order.activities())
                .object("due", order.due(), StoredWork::writeDue);
    }

    static Order readOrder(FieldsIn in) {
        return new Order(
                in.text("name"),
                in.text("routing"),
                in.amount("quantity"),
                in.indices("activities"),
                in.optional("due", StoredWork::readDue));
    }

    private static void writeDue(FieldsOut out, DueDate due) {
        out.number("time", due.time()).amount("weight", due.weight());
    }

    private static DueDate readDue(FieldsIn in) {
        return new DueDate(in.whole("time"), in.amount("weight"));
    }
}
