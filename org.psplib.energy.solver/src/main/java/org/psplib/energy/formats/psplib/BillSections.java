package org.psplib.energy.formats.psplib;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.jobs.WordLine;
import org.psplib.energy.model.DemandCharge;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Site;
import org.psplib.energy.model.Tariff;

/** The sections SITE, TARIFF (Γ) and LOAD SHAPE (Σ). */
final class BillSections {
    private BillSections() {}

    static void writeSite(Site site, FieldWriter out) {
        out.seriesUnlessZero("base load", site.baseLoad());
        out.seriesUnlessZero("generation", site.generation());
        out.numberUnlessZero("overhead", site.overhead());
        if (site.meteringSlots() > 1) {
            out.field("metering slots", site.meteringSlots());
        }
    }

    static Project readSite(Project project, FieldReader in) throws InputException {
        Site site = new Site(
                in.series("base load", Part.of(Part.Kind.BASE_LOAD)).orElse(Series.ZERO),
                in.series("generation", Part.of(Part.Kind.GENERATION)).orElse(Series.ZERO),
                in.optional("overhead", Part.of(Part.Kind.OVERHEAD), value -> value.exact("a load"))
                        .orElse(Rational.ZERO),
                in.optional("metering slots", Part.of(Part.Kind.METERING), value -> value.amount("a number of slots"))
                        .orElse(1L));
        return project.toBuilder().site(site).build();
    }

    static void writeTariff(Tariff tariff, FieldWriter out) {
        out.texts("name", Stream.of(tariff.name()));
        out.series("price", tariff.price());
        out.seriesUnlessZero("fee", tariff.fee());
        out.seriesUnlessZero("feed in", tariff.feedIn());
        writePenalty("below", tariff.below(), out);
        writePenalty("above", tariff.above(), out);
        for (int index = 0; index < tariff.demandCharges().size(); index++) {
            DemandCharge charge = tariff.demandCharges().get(index);
            out.field("demand charge " + (index + 1), charge.rate(), "beyond", charge.floor());
            if (!charge.window().equals(DemandCharge.ALWAYS)) {
                out.series("demand window " + (index + 1), charge.window());
            }
        }
    }

    private static void writePenalty(String side, Tariff.Penalty penalty, FieldWriter out) {
        out.seriesUnlessZero("surcharge " + side, penalty.surcharge());
        out.seriesUnlessZero("fine " + side, penalty.fine());
    }

    static Project readTariff(Project project, FieldReader in) throws InputException {
        Tariff tariff = new Tariff(
                in.optional("name", WordLine::quoted).orElse("tariff"),
                in.series("price").orElseThrow(() -> in.missing("price : 0=0.25")),
                readPenalty("below", in),
                readPenalty("above", in),
                in.seriesOrZero("fee"),
                in.seriesOrZero("feed in"),
                readDemandCharges(in));
        return project.toBuilder().tariff(Optional.of(tariff)).build();
    }

    private static Tariff.Penalty readPenalty(String side, FieldReader in) throws InputException {
        return new Tariff.Penalty(in.seriesOrZero("surcharge " + side), in.seriesOrZero("fine " + side));
    }

    private static List<DemandCharge> readDemandCharges(FieldReader in) throws InputException {
        List<DemandCharge> charges = new ArrayList<>();
        while (true) {
            int number = charges.size() + 1;
            Optional<DemandCharge> charge = in.optional(
                    "demand charge " + number,
                    value -> new DemandCharge(
                            value.exact("a rate"),
                            value.accept("beyond") ? value.exact("a power") : Rational.ZERO,
                            DemandCharge.ALWAYS));
            if (charge.isEmpty()) {
                return charges;
            }
            Series window = in.series("demand window " + number).orElse(DemandCharge.ALWAYS);
            charges.add(new DemandCharge(charge.get().rate(), charge.get().floor(), window));
        }
    }

    static void writeLoadShape(LoadShape shape, FieldWriter out) {
        out.texts("name", Stream.of(shape.name()));
        shape.allowed().min().ifPresent(series -> out.series("allowed min", series));
        shape.allowed().max().ifPresent(series -> out.series("allowed max", series));
        shape.agreed().min().ifPresent(series -> out.series("agreed min", series));
        shape.agreed().max().ifPresent(series -> out.series("agreed max", series));
        shape.meteredMax().ifPresent(series -> out.series("metered max", series));
    }

    static Project readLoadShape(Project project, FieldReader in) throws InputException {
        LoadShape shape = new LoadShape(
                in.optional("name", WordLine::quoted).orElse("loadshape"),
                new LoadShape.Band(
                        in.series("allowed min", Part.of(Part.Kind.ALLOWED_MIN)),
                        in.series("allowed max", Part.of(Part.Kind.ALLOWED_MAX))),
                new LoadShape.Band(in.series("agreed min"), in.series("agreed max")),
                in.series("metered max", Part.of(Part.Kind.METERED_MAX)));
        return project.toBuilder().loadShape(Optional.of(shape)).build();
    }
}
