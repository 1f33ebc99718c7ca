package org.psplib.energy.tables.series;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableSource;

/**
 * The ways to name one series of a table.
 *
 * @param shown the short name that lists and completion give
 * @param exact other whole names of it
 * @param words the cells and headers that describe it, of which any few that no other series shares will do
 * @param positions several where it is joined from parts, such as today and tomorrow, since each part counts
 * @param minor whether it holds numbers that only identify or count, and so is not offered
 */
record SeriesName(String shown, Set<String> exact, Set<String> words, Set<Integer> positions, boolean minor) {
    private static final int MOST_LISTED = 12;

    /** The one series that the name means, or the registers that share it and take turns. Without a name, the only one. */
    static SeriesColumn choose(TableSource source, List<SeriesColumn> all, Optional<String> name)
            throws InputException {
        List<SeriesColumn> offered =
                all.stream().filter(column -> !column.names().minor).toList();
        if (name.isEmpty()) {
            if (offered.stream().allMatch(offered.get(0)::hasSameRowsAs)) {
                return offered.get(0);
            }
            throw choice(source, "The file has several series.", offered);
        }
        String wanted = Cells.comparable(name.get());
        int position = wanted.matches("[1-9]\\d{0,5}") ? Integer.parseInt(wanted) : 0;
        List<List<SeriesColumn>> tries = List.of(
                matching(all, names -> Cells.comparable(names.shown).equals(wanted)),
                matching(
                        all,
                        names -> names.exact.stream().map(Cells::comparable).anyMatch(wanted::equals)),
                matching(all, names -> names.positions.contains(position)),
                // Series that only a number tells apart have one position between them.
                position > 0 && position <= all.size() ? List.of(all.get(position - 1)) : List.of(),
                matching(offered, names -> names.describes(wanted)));
        for (List<SeriesColumn> found : tries) {
            if (found.size() == 1) {
                return found.get(0);
            }
        }
        String quoted = TableSource.quote(name.get());
        List<SeriesColumn> several = tries.get(tries.size() - 1);
        List<SeriesColumn> registers =
                matching(offered, names -> (" " + Cells.comparable(names.shown) + " ").contains(" " + wanted + " "));
        if (!source.hasRecords() && SeriesColumn.takeTurns(registers)) {
            return SeriesColumn.sum(registers);
        }
        if (!several.isEmpty()) {
            throw choice(source, "The file has several series for " + quoted + ".", several);
        }
        List<SeriesColumn> near =
                matching(offered, names -> Cells.comparable(names.shown).contains(wanted));
        throw choice(source, "The file has no series " + quoted + ".", near.isEmpty() ? offered : near);
    }

    private static List<SeriesColumn> matching(List<SeriesColumn> columns, Predicate<SeriesName> test) {
        return columns.stream().filter(column -> test.test(column.names())).toList();
    }

    /** Whether the text is made of this series' words, in any order. */
    private boolean describes(String text) {
        String rest = " " + text + " ";
        for (String word : words.stream()
                .map(Cells::comparable)
                .sorted(Comparator.comparingInt(word -> -word.length()))
                .toList()) {
            rest = rest.replace(" " + word + " ", " ").replace(" " + word + ", ", " ");
        }
        return rest.isBlank() && !text.isEmpty();
    }

    private static InputException choice(TableSource source, String cause, List<SeriesColumn> columns) {
        List<Remedy> remedies = columns.stream()
                .limit(MOST_LISTED)
                .map(column -> Remedy.column(column.name()))
                .toList();
        String more =
                columns.size() > MOST_LISTED ? " Completion and the command info list all " + columns.size() + "." : "";
        return source.error(
                TableCodes.COLUMN,
                cause + " After the file's name, write " + Remedy.listed(remedies) + "." + more,
                remedies);
    }
}
