package org.psplib.energy.formats.stored;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psplib.energy.model.AssumedHorizon;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Origin;
import org.psplib.energy.model.Project;

/** A whole project. A name that has been written keeps its meaning; a new part is a new field, absent where unused. */
public final class StoredProject {
    private StoredProject() {}

    public static void write(FieldsOut out, Project project) {
        out.text("name", project.name())
                .text("title", project.title())
                .objects("resources", project.resources(), StoredWork::writeResource)
                .objects("activities", project.activities(), StoredWork::writeActivity)
                .objects("links", project.links(), StoredWork::writeLink)
                .number("horizon", project.horizon())
                .object("tariff", project.tariff(), StoredSupply::writeTariff)
                .object("loadShape", project.loadShape(), StoredSupply::writeShape)
                .amount("energyBudget", project.energyBudget())
                .part("objective", project.objective(), StoredProject::writeObjective)
                .object("clock", project.clock(), StoredProject::writeClock)
                .text("currency", project.currency())
                .part("origin", project.origin(), StoredProject::writeOrigin)
                .part("site", project.site(), StoredSupply::writeSite)
                .amount("costCap", project.costCap())
                .objects("orders", project.orders(), StoredWork::writeOrder)
                .object(
                        "assumedHorizon",
                        project.assumedHorizon(),
                        (horizon, assumed) -> horizon.number("coveredSpan", assumed.coveredSpan()));
    }

    public static Project read(FieldsIn in) {
        return new Project(
                in.text("name"),
                in.optionalText("title"),
                in.objects("resources", StoredWork::readResource),
                in.objects("activities", StoredWork::readActivity),
                in.objects("links", StoredWork::readLink),
                in.optionalWhole("horizon"),
                in.optional("tariff", StoredSupply::readTariff),
                in.optional("loadShape", StoredSupply::readShape),
                in.optionalAmount("energyBudget"),
                in.part("objective", StoredProject::readObjective),
                in.optional("clock", StoredProject::readClock),
                in.optionalText("currency"),
                in.part("origin", StoredProject::readOrigin),
                in.part("site", StoredSupply::readSite),
                in.optionalAmount("costCap"),
                in.objects("orders", StoredWork::readOrder),
                in.optional("assumedHorizon", horizon -> new AssumedHorizon(horizon.whole("coveredSpan"))));
    }

    private static void writeObjective(FieldsOut out, Objective objective) {
        out.word("kind", objective.kind())
                .part(
                        "weights",
                        objective.weights(),
                        (terms, weights) ->
                                weights.forEach((measure, weight) -> terms.amount(FieldsOut.wordOf(measure), weight)));
    }

    private static Objective readObjective(FieldsIn in) {
        return new Objective(
                in.word("kind", Objective.Kind.class),
                in.part(
                        "weights",
                        terms -> Stream.of(Measure.values())
                                .collect(Collectors.toMap(
                                        measure -> measure, measure -> terms.amount(FieldsOut.wordOf(measure))))));
    }

    private static void writeClock(FieldsOut out, Clock clock) {
        out.text("slot", clock.slot().toString()).text("start", clock.start().map(ZonedDateTime::toString));
    }

    private static Clock readClock(FieldsIn in) {
        return new Clock(
                Duration.parse(in.text("slot")), in.optionalText("start").map(ZonedDateTime::parse));
    }

    private static void writeOrigin(FieldsOut out, Origin origin) {
        out.number("firstNumber", origin.firstNumber())
                .indices("dummyNumbers", origin.dummyNumbers())
                .part("header", origin.header(), (fields, header) -> new TreeMap<>(header).forEach(fields::text));
    }

    private static Origin readOrigin(FieldsIn in) {
        return new Origin(
                in.index("firstNumber"),
                in.indices("dummyNumbers"),
                in.part(
                        "header",
                        fields -> fields.names().stream().collect(Collectors.toMap(name -> name, fields::text))));
    }
}
