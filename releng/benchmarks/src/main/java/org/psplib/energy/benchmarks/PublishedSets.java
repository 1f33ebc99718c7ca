package org.psplib.energy.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.psplib.energy.api.Workbench;
import org.psplib.energy.benchmarks.sets.PublishedSet;
import org.psplib.energy.benchmarks.sets.SetFiles;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Status;

/** Runs {@code auto} on an even sample of another author's set, and prints our values beside the published ones. */
public final class PublishedSets {
    private static final String USAGE = "Usage: PublishedSets SET FOLDER [--values FILE] [--sample N] [--match REGEX]"
            + " [--seconds S]  [--write FOLDER] [--threads N] [--without ENGINE,...] [--plus STATEMENT,...]\nThe sets: "
            + PublishedSet.labels();
    private static final Map<String, String> DEFAULTS = Map.of(
            "--values",
            "",
            "--sample",
            "20",
            "--match",
            ".*",
            "--seconds",
            "10",
            "--write",
            "",
            "--threads",
            "2",
            "--without",
            "",
            "--plus",
            "");

    /** Published values are rounded, so a smaller lead, in percent, does not count as beating one. */
    private static final double ROUNDING = 1e-4;

    private record Row(Result result, Rational published) {
        Optional<Double> above() {
            return result.value()
                    .map(value -> 100 * value.minus(published).doubleValue() / Math.abs(published.doubleValue()));
        }

        /** A schedule without a bound counts as the whole value. */
        Optional<Double> gap() {
            return result.value()
                    .map(any -> 100 * result.gap().map(Rational::doubleValue).orElse(1.0));
        }
    }

    private PublishedSets() {}

    public static void main(String[] arguments) {
        try {
            Map<String, String> options = new HashMap<>(DEFAULTS);
            for (int index = 2; index + 1 < arguments.length; index += 2) {
                options.put(arguments[index], arguments[index + 1]);
            }
            if (arguments.length < 2 || arguments.length % 2 == 1 || options.size() > DEFAULTS.size()) {
                throw new IllegalArgumentException("The arguments do not fit.");
            }
            run(PublishedSet.named(arguments[0]), Path.of(arguments[1]), name -> options.getOrDefault(name, ""));
        } catch (IllegalArgumentException | RefusalException e) {
            System.err.println(e.getMessage() + "\n" + USAGE);
            System.exit(2);
        } catch (IOException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }

    private static void run(PublishedSet set, Path folder, UnaryOperator<String> option) throws IOException {
        Path values = option.apply("--values").isEmpty()
                ? Path.of("releng", "benchmarks", "published", set.label() + ".csv")
                : Path.of(option.apply("--values"));
        SetFiles files = new SetFiles(folder, values);
        List<String> names = files.instances().stream()
                .filter(Pattern.compile(option.apply("--match")).asMatchPredicate())
                .toList();
        int count = Math.min(names.size(), Integer.parseInt(option.apply("--sample")));
        SolveOptions options = SolveOptions.DEFAULT
                .withThreads(Integer.parseInt(option.apply("--threads")))
                .withParameters(Map.of("without", option.apply("--without")))
                .withTimeLimit(Duration.ofMillis(Math.round(1000 * Double.parseDouble(option.apply("--seconds")))));
        List<Row> rows = new ArrayList<>();
        List<Double> losses = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            String name = names.get((int) ((2L * index + 1) * names.size() / (2L * count)));
            Project project = set.read(files, name);
            if (option.apply("--write").isEmpty()) {
                rows.add(new Row(Workbench.solve(project, options), files.published(name)));
                print(name, rows.get(index), index == 0);
                for (String label : Pattern.compile(",")
                        .splitAsStream(option.apply("--plus"))
                        .filter(word -> !word.isEmpty())
                        .toList()) {
                    Row plain = rows.get(index);
                    Row more = new Row(
                            Workbench.solve(
                                    Statement.named(label)
                                            .addTo(
                                                    project,
                                                    plain.result().solution().orElseThrow()),
                                    options),
                            plain.published());
                    print(name + " + " + label, more, false);
                    losses.add(more.above().orElse(Double.POSITIVE_INFINITY)
                            - plain.above().orElseThrow());
                }
            } else {
                Path target = Files.createDirectories(Path.of(option.apply("--write")))
                        .resolve(project.name() + ".energy");
                Files.writeString(target, EnergyFiles.print(project), StandardOpenOption.CREATE_NEW);
            }
        }
        if (!rows.isEmpty()) {
            summarise(set, rows);
            if (!losses.isEmpty()) {
                System.out.println("\nPoints lost to one more statement: mean " + mean(losses.stream()) + ", worst "
                        + percent(Collections.max(losses)));
            }
        } else if (count < 1) {
            throw new IllegalArgumentException("The sample of " + values + " is empty.");
        }
    }

    private static void print(String name, Row row, boolean first) {
        if (first) {
            System.out.println(
                    "| project | activities | published | `auto` | above, % | gap, % | status | s | found by | bound by |");
            System.out.println("|---|---|---|---|---|---|---|---|---|---|");
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %s | %s | %s | %s | %s | %.1f | %s | %s |%n",
                name,
                row.result().project().size(),
                row.published(),
                row.result().value().map(value -> value.toDecimalString(4)).orElse(""),
                row.above().map(PublishedSets::percent).orElse(""),
                row.gap().map(PublishedSets::percent).orElse(""),
                row.result().status().label(),
                row.result().seconds(),
                row.result().engines().schedule().orElse(""),
                row.result().engines().bound().orElse(""));
    }

    private static void summarise(PublishedSet set, List<Row> rows) {
        List<Double> above = rows.stream().flatMap(row -> row.above().stream()).toList();
        System.out.println(
                "\n| set | projects | with a schedule | mean above, % | worst, % | better | mean gap, % | proved |");
        System.out.println("|---|---|---|---|---|---|---|---|");
        System.out.printf(
                Locale.ROOT,
                "| `%s` | %d | %d | %s | %s | %d | %s | %d |%n",
                set.label(),
                rows.size(),
                above.size(),
                mean(above.stream()),
                above.stream().max(Double::compare).map(PublishedSets::percent).orElse(""),
                above.stream().filter(value -> value < -ROUNDING).count(),
                mean(rows.stream().flatMap(row -> row.gap().stream())),
                rows.stream()
                        .filter(row -> row.result().status() == Status.OPTIMAL)
                        .count());
    }

    private static String mean(Stream<Double> values) {
        return values.mapToDouble(value -> value).average().stream()
                .mapToObj(PublishedSets::percent)
                .findFirst()
                .orElse("");
    }

    private static String percent(double value) {
        return String.format(Locale.ROOT, "%.3f", Math.abs(value) < ROUNDING ? 0 : value);
    }
}
