package org.psplib.energy.tables.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.psplib.energy.check.SiteLoad;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;

/** A result as an {@code .xlsx} workbook that a shift leader can print. */
public final class ScheduleWorkbook {
    private static final String APPLICATION = "PSPLIB-ENERGY";
    private static final int LONGEST_SHEET_NAME = 31;
    private static final int PROPERTY_BYTES = 4096;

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
        // The library closes the stream that it is given, and the caller's may have more to do.
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, APPLICATION, "1.0")) {
            // No machine takes the name of another sheet, or History, which Excel keeps for itself.
            Set<String> taken = new HashSet<>(Set.of("history", "schedule", "orders", "load", "bill"));
            for (PrintedSheet sheet : sheetsOf(result)) {
                sheet.writeTo(
                        workbook.newWorksheet(sheet.isUserNamed() ? freeName(sheet.name(), taken) : sheet.name()),
                        subtitle);
            }
        }
        bytes.writeTo(out);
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

    private static List<PrintedSheet> sheetsOf(Result result) {
        Project project = result.project();
        if (result.solution().isEmpty()) {
            return List.of(WorkSheets.emptySchedule(new SheetUnits(project)));
        }
        Solution solution = result.solution().get();
        SiteLoad load = new SiteLoad(project, solution.schedule());
        WorkSheets work = new WorkSheets(project, solution.schedule());
        EnergySheets energy = new EnergySheets(project, solution.measures(), load);
        List<PrintedSheet> sheets = new ArrayList<>(List.of(work.schedule()));
        sheets.addAll(work.workLists(load.machines()));
        if (!project.orders().isEmpty()) {
            sheets.add(work.orders());
        }
        boolean draws = project.hasEnergy()
                || project.tariff().isPresent()
                || project.site().needsHorizon();
        if (draws) {
            sheets.add(energy.load());
        }
        if (draws || solution.measures().cost().signum() != 0) {
            sheets.add(energy.bill());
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
