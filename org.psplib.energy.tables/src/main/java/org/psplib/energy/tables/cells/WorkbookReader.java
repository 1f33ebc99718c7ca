package org.psplib.energy.tables.cells;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.WorkbookParts.Sheet;

/** Chooses and reads one sheet of an {@code .xlsx} workbook. */
final class WorkbookReader {
    private static final int PREVIEWED_ROWS = 80;
    private static final int MOST_SHEETS = 100;

    @FunctionalInterface
    private interface Use<T> {
        T of(WorkbookReader reader) throws IOException, XMLStreamException, InputException;
    }

    private final TableSource source;
    private final WorkbookParts workbook;

    private WorkbookReader(TableSource source, WorkbookParts workbook) {
        this.source = source;
        this.workbook = workbook;
    }

    static List<String> sheets(String file, byte[] bytes) throws InputException {
        return open(
                file,
                bytes,
                reader -> reader.visible().stream().map(Sheet::name).toList());
    }

    static Table read(String file, byte[] bytes, Optional<String> name, ToIntFunction<Table> fit)
            throws InputException {
        return open(file, bytes, reader -> reader.workbook.rows(reader.choose(name, fit), Integer.MAX_VALUE));
    }

    private static <T> T open(String file, byte[] bytes, Use<T> use) throws InputException {
        TableSource source = TableSource.ofSheet(file, "");
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            return use.of(new WorkbookReader(source, new WorkbookParts(source, zip)));
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // A broken index or number inside a part shows as an unchecked exception.
            throw source.error(
                    TableCodes.LAYOUT, "The workbook is damaged or cut off. Download or save it again as .xlsx.");
        }
    }

    private List<Sheet> visible() {
        return workbook.sheets().stream()
                .filter(Sheet::visible)
                .limit(MOST_SHEETS)
                .toList();
    }

    private Sheet choose(Optional<String> name, ToIntFunction<Table> fit)
            throws IOException, XMLStreamException, InputException {
        Optional<Sheet> named = name.flatMap(wanted -> workbook.sheets().stream()
                .filter(sheet -> Cells.clean(sheet.name()).equalsIgnoreCase(Cells.clean(wanted)))
                .findFirst());
        if (named.isPresent()) {
            return named.get();
        }
        List<Sheet> candidates = new ArrayList<>();
        int best = Integer.MIN_VALUE;
        for (Sheet sheet : visible()) {
            Table preview = workbook.rows(sheet, PREVIEWED_ROWS);
            if (preview.rows().isEmpty()) {
                continue;
            }
            int own = fit.applyAsInt(preview);
            if (own > best) {
                candidates.clear();
                best = own;
            }
            if (own == best) {
                candidates.add(sheet);
            }
        }
        if (candidates.isEmpty()) {
            throw source.error(TableCodes.LAYOUT, "The workbook is empty. Name another file.");
        }
        if (candidates.size() == 1 && name.isEmpty()) {
            return candidates.get(0);
        }
        List<Remedy> remedies =
                candidates.stream().map(sheet -> Remedy.sheet(sheet.name())).toList();
        throw source.error(
                TableCodes.SHEET,
                name.map(wanted -> "The workbook has no sheet " + TableSource.quote(wanted) + ".")
                                .orElse("The workbook has several sheets.")
                        + " After the file's name, write " + Remedy.listed(remedies) + ".",
                remedies);
    }
}
