package org.psplib.energy.dsl.ide.completion;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.psplib.energy.dsl.energy.CurrencySetting;
import org.psplib.energy.dsl.energy.SlotSetting;
import org.psplib.energy.dsl.ide.Edit;
import org.psplib.energy.dsl.ide.Kind;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.lowering.Dates;
import org.psplib.energy.dsl.lowering.Unit.Dimension;
import org.psplib.energy.dsl.scoping.Scenario;
import org.psplib.energy.dsl.statements.Operand;
import org.psplib.energy.dsl.syntax.Spelling;

/** Units, days, months, time zones and paths. */
final class ValueProposals {
    private static final List<String> CURRENCIES = List.of("EUR", "GBP", "USD", "CHF", "DKK", "NOK", "SEK", "PLN");

    private final Snapshot snapshot;
    private final Caret caret;

    ValueProposals(Snapshot snapshot, Caret caret) {
        this.snapshot = snapshot;
        this.caret = caret;
    }

    List<Proposal> of(String feature) {
        return switch (feature) {
            case "Quantity.unit", "UnitOption.unit" ->
                caret.startsLine() ? List.of() : words(Kind.UNIT, units(), "unit");
            case "PerOption.unit" ->
                words(
                        Kind.UNIT,
                        (caret.amount() == Operand.POWER_PRICE ? Dimension.POWER : Dimension.ENERGY).symbols(),
                        "unit");
            case "CurrencySetting.code" -> words(Kind.UNIT, CURRENCIES, "currency");
            case "Day.word" -> words(Kind.VALUE, Dates.dayNames(), "");
            case "MonthRange.first", "MonthRange.last" -> words(Kind.VALUE, Dates.monthNames(), "");
            case "OrdersFile.file" -> strings(Kind.FILE, files("(?i).*\\.(csv|tsv|txt|xlsx)"), "");
            case "StartSetting.zone", "ZoneOption.zone" -> strings(Kind.VALUE, zones(), "time zone");
            case "DatesOption.leading" -> words(Kind.VALUE, List.of("day", "month"), "");
            case "Import.path" -> strings(Kind.FILE, files(".*\\.energy"), "");
            case "Series.file" -> strings(Kind.FILE, files("(?i).*\\.(csv|tsv|txt|json|xml|xlsx|\\d+)"), "");
            default -> List.of();
        };
    }

    private List<String> units() {
        Operand amount = caret.amount();
        Optional<Scenario> scenario =
                caret.blockOffset().flatMap(snapshot::objectAt).flatMap(snapshot::scenarioAround);
        if (amount.isMoney()) {
            return scenario
                    .flatMap(project -> project.setting(CurrencySetting.class))
                    .map(CurrencySetting::getCode)
                    .stream()
                    .toList();
        }
        boolean abstractUnits = scenario.filter(
                        project -> project.setting(SlotSetting.class).isEmpty())
                .isPresent();
        if (abstractUnits && !caret.keywordsBefore().stream().limit(1).anyMatch("slot"::equals)) {
            return List.of();
        }
        return switch (amount) {
            case POWER, POWER_SERIES -> Dimension.POWER.symbols();
            case ENERGY -> Dimension.ENERGY.symbols();
            case LENGTH, TIME -> Dimension.TIME.symbols();
            default -> List.of();
        };
    }

    private static List<String> zones() {
        return ZoneId.getAvailableZoneIds().stream()
                .filter(zone -> zone.matches("UTC|(?!Etc|SystemV|US)\\w+/.*"))
                .sorted()
                .toList();
    }

    /** The files in the folder that has been typed so far, and in the folders right under it. */
    private List<String> files(String pattern) {
        String typed = caret.typed().replaceFirst("^\"", "");
        String prefix = typed.substring(0, typed.lastIndexOf('/') + 1);
        try {
            Path folder = snapshot.file()
                    .resolveSibling(prefix.isEmpty() ? "." : prefix)
                    .normalize();
            try (Stream<Path> files = Files.walk(folder, 2)) {
                return files.filter(file ->
                                !file.equals(snapshot.file()) && file.toString().matches(pattern))
                        .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                        .filter(path -> !path.startsWith("."))
                        .map(path -> prefix + path)
                        .sorted()
                        .toList();
            }
        } catch (IOException | UncheckedIOException | InvalidPathException e) {
            return List.of();
        }
    }

    private List<Proposal> words(Kind kind, List<String> words, String detail) {
        return words.stream()
                .map(word -> new Proposal(kind, word, detail, new Edit(caret.replaced(), word)))
                .toList();
    }

    private List<Proposal> strings(Kind kind, List<String> texts, String detail) {
        return texts.stream()
                .map(text -> new Proposal(kind, text, detail, new Edit(caret.replaced(), Spelling.string(text))))
                .toList();
    }
}
