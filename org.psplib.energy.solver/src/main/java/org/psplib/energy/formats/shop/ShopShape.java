package org.psplib.energy.formats.shop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.psplib.energy.formats.jobs.BenchmarkText;
import org.psplib.energy.formats.jobs.WordLine;
import org.psplib.energy.formats.jobs.WordLines;

/**
 * Finds the layout of a shop file from the shape of its rows. Patterson files begin with two counts as well, but have a
 * row of capacities beside a row for each job, so no sound file has both shapes. A damaged file goes by most of its rows,
 * so that the reader of its own format reports the damage.
 */
final class ShopShape {
    private static final Pattern WHOLE = Pattern.compile("-?[0-9]{1,15}");
    private static final long NO_NUMBER = -2;
    private static final int FLEXIBLE_COUNTS = 3;

    /** Keeps what is held here small for a file at the size limit. No shop within the limits has more rows. */
    private static final int MOST_ROWS = 300_000;

    private final long[] counts;
    private final long jobs;
    private final long machines;
    private final List<long[]> rows = new ArrayList<>();
    private final boolean hasHeadings;

    private ShopShape(BenchmarkText source, WordLines lines) {
        counts = numbers(source, lines.peek().orElseThrow());
        jobs = counts[0];
        machines = counts[1];
        lines.skip();
        hasHeadings = lines.skipWhile(ShopLines::isComment).nextIs(ShopLines::isHeading);
        while (lines.skipWhile(ShopLines::isComment).nextIs(WordLine::startsWithDigit) && rows.size() < MOST_ROWS) {
            rows.add(numbers(source, lines.peek().orElseThrow()));
            lines.skip();
        }
    }

    static Optional<ShopLayout> layoutOf(BenchmarkText source) {
        WordLines lines = ShopLines.afterTitle(source);
        return lines.peek().isEmpty() ? Optional.empty() : new ShopShape(source, lines).layout();
    }

    private static long[] numbers(BenchmarkText source, WordLine line) {
        LongStream.Builder numbers = LongStream.builder();
        while (ShopLines.hasNumber(source, line)) {
            String word = line.word();
            numbers.add(WHOLE.matcher(word).matches() ? Long.parseLong(word) : NO_NUMBER);
        }
        return numbers.build().toArray();
    }

    private Optional<ShopLayout> layout() {
        if (jobs < 1 || machines < 1) {
            return Optional.empty();
        } else if (hasHeadings || isTwoTables()) {
            return Optional.of(ShopLayout.TABLES);
        } else if (counts.length > FLEXIBLE_COUNTS || rows.isEmpty()) {
            return Optional.empty();
        }
        long flexible = count(row -> endOfFlexibleJob(row, 0) == row.length);
        long pairs = count(this::isPairs);
        long most = Math.max(flexible, pairs);
        // Many a flexible row also passes for pairs, so pairs need more than that to speak for them.
        boolean listsPairs = (pairs >= flexible && 2 * count(this::visitsAll) > rows.size())
                || (counts.length == 2 && pairs > flexible && 2 * flexible <= rows.size());
        ShopLayout likelier = listsPairs ? ShopLayout.PAIRS : ShopLayout.FLEXIBLE;
        boolean isSound = most == jobs && rows.size() == jobs;
        if (beginsLikePatterson()) {
            boolean lacksOneRecord = jobs > 2 && rows.stream().skip(1).allMatch(this::isPattersonRecord);
            return isSound && !lacksOneRecord ? Optional.of(likelier) : Optional.empty();
        }
        Optional<ShopLayout> wrapped = rows.size() > jobs ? wrappedLayout() : Optional.empty();
        return wrapped.or(() -> 2 * most >= rows.size() ? Optional.of(likelier) : Optional.empty());
    }

    private Optional<ShopLayout> wrappedLayout() {
        long[] all = rows.stream().flatMapToLong(Arrays::stream).toArray();
        int end = 0;
        for (long job = 0; job < jobs && end >= 0; job++) {
            end = endOfFlexibleJob(all, end);
        }
        if (end == all.length) {
            return Optional.of(ShopLayout.WRAPPED_FLEXIBLE);
        }
        return all.length == 2 * jobs * machines && isPairs(all)
                ? Optional.of(ShopLayout.WRAPPED_PAIRS)
                : Optional.empty();
    }

    private long count(Predicate<long[]> fits) {
        return rows.stream().filter(fits).count();
    }

    private boolean isMachine(long number) {
        return number >= 0 && number <= machines;
    }

    private boolean isPairs(long[] row) {
        int length = row.length > 2 && row[row.length - 2] == -1 ? row.length - 2 : row.length;
        return length % 2 == 0 && IntStream.range(0, length / 2).allMatch(pair -> isMachine(row[2 * pair]));
    }

    private boolean visitsAll(long[] row) {
        return row.length == 2 * machines
                && namesEachMachine(IntStream.range(0, row.length / 2).mapToLong(pair -> row[2 * pair]));
    }

    private boolean namesEachMachine(LongStream numbers) {
        return numbers.filter(this::isMachine).distinct().count() == machines;
    }

    private boolean isTwoTables() {
        return rows.size() == 2 * jobs
                && count(row -> row.length == machines) == rows.size()
                && rows.stream().skip(jobs).allMatch(row -> namesEachMachine(Arrays.stream(row)));
    }

    /** The index after a flexible job that begins at {@code from}, or -1 where the numbers are no such job. */
    private int endOfFlexibleJob(long[] numbers, int from) {
        if (from >= numbers.length || numbers[from] < 1) {
            return -1;
        }
        int at = from + 1;
        for (long operation = 0; operation < numbers[from]; operation++) {
            if (at >= numbers.length || numbers[at] < 1 || at + 2 * numbers[at] >= numbers.length) {
                return -1;
            }
            for (long left = numbers[at++]; left > 0; left--, at += 2) {
                if (!isMachine(numbers[at])) {
                    return -1;
                }
            }
        }
        return at;
    }

    /** The capacities end with a row, and the next row has room for a job's duration, demands and successor count. */
    private boolean beginsLikePatterson() {
        int row = 0;
        long capacities = 0;
        while (row < rows.size() && capacities < machines) {
            capacities += rows.get(row++).length;
        }
        return counts.length == 2
                && capacities == machines
                && (row == rows.size() || (rows.get(row).length >= machines + 2 && successorsLeft(rows.get(row)) >= 0));
    }

    private boolean isPattersonRecord(long[] row) {
        return row.length >= machines + 2 && successorsLeft(row) == 0;
    }

    private long successorsLeft(long[] row) {
        long declared = row[(int) machines + 1];
        return declared > jobs ? -1 : declared - (row.length - machines - 2);
    }
}
