package org.psplib.energy.tables.series;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableProblem;
import org.psplib.energy.tables.cells.TableSource;

/** Finds the unit of a load: W, kW or MW, or Wh, kWh or MWh for each row. */
public final class LoadUnits {
    /** The likeliest first: most meters give the energy of each interval. */
    public static final List<Remedy> USUAL = Stream.of("kWh", "kW", "Wh", "W")
            .map(unit -> new Remedy(Remedy.Topic.UNIT, unit))
            .toList();

    private LoadUnits() {}

    /** By a column of units or a title that is only a unit. Empty where they give several. */
    static Optional<String> beside(Layout layout, int column, List<Row> rows) {
        List<Integer> columns = layout.unitColumns();
        List<Integer> own = columns.size() > 1 && columns.contains(column + 1) ? List.of(column + 1) : columns;
        Set<String> units = Stream.concat(
                        own.stream()
                                .flatMap(other -> rows.stream()
                                        .map(row -> row.cell(other))
                                        .distinct()),
                        layout.table.preamble().stream()
                                .flatMap(row -> row.cells().stream())
                                .filter(StatedUnit::isOnlyAUnit))
                .flatMap(cell -> StatedUnit.quantityIn("(" + cell + ")").stream())
                .collect(Collectors.toSet());
        return units.size() == 1 ? units.stream().findFirst() : Optional.empty();
    }

    /** Where the unit in which a load is read is not known to be the file's. */
    public static Optional<TableProblem> doubt(SeriesColumn column, Optional<String> used) {
        Optional<String> file = column.quantityUnit().or(column::nearbyQuantityUnit);
        TableSource source = column.source();
        if (file.isEmpty() && used.isEmpty()) {
            return Optional.of(source.warning(
                    TableCodes.UNIT,
                    "The file does not give its values one unit of power or energy, so they count as kW. A meter"
                            + " often gives the kWh of each interval. After the file's name, write "
                            + Remedy.listed(USUAL) + ".",
                    USUAL));
        }
        String read = used.orElse("kW");
        return file.filter(unit -> !unit.equals(read))
                .map(unit -> source.warning(
                        TableCodes.UNIT,
                        "The file gives the unit " + unit + ", but its values are read as " + read
                                + ". If the file is right, write '" + unit + "' after its name.",
                        List.of(new Remedy(Remedy.Topic.UNIT, unit))));
    }
}
