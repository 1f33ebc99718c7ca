package org.psplib.energy.tables.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.psplib.energy.check.Measures;
import org.psplib.energy.formats.result.ResultTable;
import org.psplib.energy.formats.result.ResultTables;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;

/** A result as an {@code .xlsx} workbook that a shift leader can print. */
public final class ScheduleWorkbook {
    private static final String APPLICATION = "PSPLIB-ENERGY";
    private static final int LONGEST_SHEET_NAME = 31;
    private static final int PROPERTY_BYTES = 4096;

    /** Past this many machines, their work lists follow each other on one sheet. */
    private static final int MOST_MACHINE_SHEETS = 60;

    private ScheduleWorkbook() {}

    /** Without a schedule there is one empty sheet, which gives the status. */
    public static void write(Result result, OutputStream out) throws IOException {
        Project project = result.project();
        String subtitle = project.name()
                + project.title().map(title -> " – " + title).orElse("")
                + " · " + result.status().label()
                + project.clock()
                        .flatMap(Clock::start)
                        .map(start -> " · times in " + start.getZone())
                        .orElse("");
        SheetUnits units = new SheetUnits(project);
        List<String> ranges = new ArrayList<>();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, APPLICATION, "1.0")) {
            for (Map.Entry<String, ResultTable> named : sheetsOf(result).entrySet()) {
                PrintedSheet sheet = new PrintedSheet(named.getValue(), units);
                sheet.writeTo(workbook.newWorksheet(named.getKey()), subtitle);
                ranges.add(sheet.range());
            }
        }
        out.write(SheetDimensions.declared(bytes.toByteArray(), ranges));
    }

    /** Whether this program wrote the file. One that a spreadsheet has saved since may hold someone's notes. */
    public static boolean isUntouched(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry properties = zip.getEntry("docProps/app.xml");
            return properties != null
                    && new String(zip.getInputStream(properties).readNBytes(PROPERTY_BYTES), StandardCharsets.UTF_8)
                            .contains("<Application>" + APPLICATION + "<");
        } catch (IOException e) {
            return false;
        }
    }

    /** The tables by the names of their sheets, in order. */
    private static Map<String, ResultTable> sheetsOf(Result result) {
        Project project = result.project();
        if (result.solution().isEmpty()) {
            return Map.of("Schedule", ResultTables.noActivities(project));
        }
        Solution solution = result.solution().get();
        ResultTables tables = new ResultTables(project, solution.schedule());
        Map<String, ResultTable> totals = totalsOf(project, tables, solution.measures());
        Map<String, ResultTable> sheets = new LinkedHashMap<>(Map.of("Schedule", tables.activities(true)));
        Map<String, ResultTable> workLists = tables.workLists();
        if (workLists.size() > MOST_MACHINE_SHEETS) {
            sheets.put("Work lists", tables.joinedWorkLists());
        } else {
            // No machine takes the name of another sheet, or History, which Excel keeps for itself.
            Set<String> taken = new HashSet<>(Set.of("history", "schedule", "orders", "load", "bill"));
            totals.keySet().forEach(name -> taken.add(name.toLowerCase(Locale.ROOT)));
            workLists.forEach((machine, list) -> sheets.put(freeName(machine, taken), list));
        }
        sheets.putAll(totals);
        return sheets;
    }

    private static Map<String, ResultTable> totalsOf(Project project, ResultTables tables, Measures measures) {
        Map<String, ResultTable> sheets = new LinkedHashMap<>();
        tables.plant().forEach(table -> sheets.put(table.title(), table));
        boolean draws = project.hasEnergy()
                || project.tariff().isPresent()
                || project.site().needsHorizon();
        if (draws) {
            sheets.put("Load", tables.load(measures));
        }
        if (draws || measures.cost().signum() != 0) {
            sheets.put("Bill", tables.billInFull(measures));
        }
        return sheets;
    }

    /** A sheet's name is short, lacks some signs, and is unique in any letter case. */
    private static String freeName(String wanted, Set<String> taken) {
        String plain = wanted.replaceAll("[^\\p{L}\\p{M}\\p{N} ._#()+-]|[^\\x00-\\uFFFF]|_(?=x\\p{XDigit}{4}_)", " ")
                .strip();
        String base = plain.isEmpty() ? "Machine" : plain;
        for (int copy = 1; ; copy++) {
            String suffix = copy == 1 ? "" : " (" + copy + ")";
            String name = base.substring(0, Math.min(base.length(), LONGEST_SHEET_NAME - suffix.length())) + suffix;
            if (taken.add(name.toLowerCase(Locale.ROOT))) {
                return name;
            }
        }
    }
}
