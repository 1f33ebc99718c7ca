package org.psplib.energy.formats.stored;

import org.psplib.energy.model.DemandCharge;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Site;
import org.psplib.energy.model.Tariff;

/** The tariff, load shape and site of a stored project. Each writer stands beside its reader. */
final class StoredSupply {
    private StoredSupply() {}

    static void writeTariff(FieldsOut out, Tariff tariff) {
        out.text("name", tariff.name())
                .series("price", tariff.price())
                .part("below", tariff.below(), StoredSupply::writePenalty)
                .part("above", tariff.above(), StoredSupply::writePenalty)
                .series("fee", tariff.fee())
                .series("feedIn", tariff.feedIn())
                .objects("demandCharges", tariff.demandCharges(), StoredSupply::writeCharge);
    }

    static Tariff readTariff(FieldsIn in) {
        return new Tariff(
                in.text("name"),
                in.series("price"),
                in.part("below", StoredSupply::readPenalty),
                in.part("above", StoredSupply::readPenalty),
                in.series("fee"),
                in.series("feedIn"),
                in.objects("demandCharges", StoredSupply::readCharge));
    }

    private static void writePenalty(FieldsOut out, Tariff.Penalty penalty) {
        out.series("surcharge", penalty.surcharge()).series("fine", penalty.fine());
    }

    private static Tariff.Penalty readPenalty(FieldsIn in) {
        return new Tariff.Penalty(in.series("surcharge"), in.series("fine"));
    }

    private static void writeCharge(FieldsOut out, DemandCharge charge) {
        out.amount("rate", charge.rate()).amount("floor", charge.floor()).series("window", charge.window());
    }

    private static DemandCharge readCharge(FieldsIn in) {
        return new DemandCharge(in.amount("rate"), in.amount("floor"), in.series("window"));
    }

    static void writeShape(FieldsOut out, LoadShape shape) {
        out.text("name", shape.name())
                .part("allowed", shape.allowed(), StoredSupply::writeBand)
                .part("agreed", shape.agreed(), StoredSupply::writeBand)
                .series("meteredMax", shape.meteredMax());
    }

    static LoadShape readShape(FieldsIn in) {
        return new LoadShape(
                in.text("name"),
                in.part("allowed", StoredSupply::readBand),
                in.part("agreed", StoredSupply::readBand),
                in.optionalSeries("meteredMax"));
    }

    private static void writeBand(FieldsOut out, LoadShape.Band band) {
        out.series("min", band.min()).series("max", band.max());
    }

    private static LoadShape.Band readBand(FieldsIn in) {
        return new LoadShape.Band(in.optionalSeries("min"), in.optionalSeries("max"));
    }

    static void writeSite(FieldsOut out, Site site) {
        out.series("baseLoad", site.baseLoad())
                .series("generation", site.generation())
                .amount("overhead", site.overhead())
                .number("meteringSlots", site.meteringSlots());
    }

    static Site readSite(FieldsIn in) {
        return new Site(
                in.series("baseLoad"),
                in.series("generation"),
                in.amount("overhead"),
                in.optionalWhole("meteringSlots").orElse(1));
    }
}
