package org.psplib.energy.formats.psplib;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.psplib.energy.analysis.EfficiencyBounds;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.formats.jobs.Export;
import org.psplib.energy.formats.jobs.Reduction;
import org.psplib.energy.formats.jobs.TableScope;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Support;

/**
 * Writes PSPLIB's layout, column for column. What its tables have no place for follows them: ENERGY, DETAILS and, in a
 * multi-mode file, each {@link ModelSection} that the project needs.
 */
public final class PsplibWriter {
    public static final Support MULTI_MODE_SUPPORT = Support.PLANTS;
    public static final Support SINGLE_MODE_SUPPORT = Support.NONE.and(Feature.HORIZON, Feature.SKILLS);

    /** The tables keep the other modes of an activity whose mode is fixed; DATES says which one that is. */
    private static final Support MULTI_MODE_TABLES = SINGLE_MODE_SUPPORT.and(
            Feature.MODES,
            Feature.FIXED_MODES,
            Feature.ENERGY,
            Feature.ENERGY_BUDGET,
            Feature.BUDGETS,
            Feature.ASSUMED_HORIZON,
            Feature.EFFICIENCY_OBJECTIVE);

    private static final String STARS = FieldWriter.RULE;

    private final Reduction reduction;
    private final Project tables;
    private final List<Columns.Filled> columns;
    private final Map<ModelSection, String> sections = new EnumMap<>(ModelSection.class);
    private final StringBuilder text = new StringBuilder();

    private PsplibWriter(Project project, Support support, Function<Project, List<Columns.Filled>> layout) {
        reduction = Reduction.of(project, new TableScope(support, true, true));
        tables = reduction.project();
        columns = layout.apply(tables);
    }

    /** A {@code .mm} file with the whole project; PSPLIB-ENERGY where it has energy. */
    public static Export multiMode(Project project) {
        return new PsplibWriter(project, MULTI_MODE_TABLES, Columns::of).writeWhole(project);
    }

    /** A {@code .sm} file: one mode for each job, and renewable resources only. */
    public static Export singleMode(Project project) {
        PsplibWriter writer = new PsplibWriter(project, SINGLE_MODE_SUPPORT, Columns::of);
        return new Export(writer.write(writer.tables), writer.reduction.losses());
    }

    /** Whether a text is, byte for byte, what any release writes of the project that it holds. */
    public static boolean wrote(String text, Project project) {
        return multiMode(project).text().equals(text)
                || new PsplibWriter(project, MULTI_MODE_TABLES, Columns::withDoublyConstrained)
                        .writeWhole(project)
                        .text()
                        .equals(text);
    }

    private Export writeWhole(Project project) {
        FieldWriter out = new FieldWriter(columns);
        for (ModelSection section : ModelSection.values()) {
            sections.put(section, section.write(project, tables, out));
        }
        sections.values().removeIf(String::isEmpty);
        String whole = write(project);
        List<String> losses = new ArrayList<>();
        MULTI_MODE_SUPPORT.unhandled(project).forEach(feature -> losses.add(Reduction.lossOf(feature, project)));
        List<String> notes = new ArrayList<>();
        if (!sections.isEmpty()) {
            notes.add("The tables are not the whole problem. Other PSPLIB parsers read them alone, and miss "
                    + Header.titles(sections.keySet()) + ".");
        }
        if (whole.getBytes(StandardCharsets.UTF_8).length > Limits.FILE_BYTES) {
            notes.add("The file is larger than the " + (Limits.FILE_BYTES >> 20) + " MB that the workbench reads.");
        }
        return new Export(whole, losses, notes);
    }

    private String write(Project project) {
        EfficiencyBounds ofTables = EfficiencyBounds.of(tables);
        header(ofTables.lb0min());
        precedence();
        requests();
        text.append("RESOURCEAVAILABILITIES:\n").append(labels()).append('\n');
        columns.forEach(filled -> cell(filled.availability(), 5));
        text.append('\n').append(STARS);
        columns.stream().filter(Columns.Filled::holdsEnergy).forEach(filled -> {
            EfficiencyBounds bounds = sections.isEmpty() ? ofTables : EfficiencyBounds.of(project);
            text.append("ENERGY:\n");
            field("energy column", filled.column());
            field("LB0min", bounds.lb0min());
            field("emin", bounds.emin());
            text.append(STARS);
        });
        text.append(DetailsWriter.write(tables, columns));
        sections.values().forEach(text::append);
        return text.toString();
    }

    private void header(long criticalPath) {
        Map<String, String> kept = tables.origin().header();
        text.append(STARS);
        text.append("file with basedata            : ")
                .append(oneLine(kept.getOrDefault(Header.BASE_DATA, tables.name())))
                .append(Header.announcing(sections.keySet()))
                .append('\n');
        text.append("initial value random generator: ")
                .append(oneLine(kept.getOrDefault(Header.SEED, "0")))
                .append('\n')
                .append(STARS);
        field("projects", 1);
        field("jobs (incl. supersource/sink )", tables.size() + 2);
        field("horizon", Horizons.sufficient(tables));
        text.append("RESOURCES\n");
        field("  - renewable", count('R'));
        field("  - nonrenewable", count('N'));
        field("  - doubly constrained", count('D'));
        text.append(STARS).append("PROJECT INFORMATION:\npronr.  #jobs rel.date duedate tardcost  MPM-Time\n");
        cell(1, 5);
        cell(tables.size(), 7);
        cell(tables.size() == 0 ? 0 : tables.activity(0).release(), 7);
        cell(kept.getOrDefault(Header.DUE_DATE, String.valueOf(criticalPath)), 9);
        cell(kept.getOrDefault(Header.TARDINESS_COST, "0"), 9);
        cell(criticalPath, 9);
        text.append('\n').append(STARS);
    }

    private String count(char kind) {
        return columns.stream().filter(filled -> filled.column().kind() == kind).count() + "   " + kind;
    }

    private void precedence() {
        text.append("PRECEDENCE RELATIONS:\njobnr.    #modes  #successors   successors\n");
        List<List<Integer>> successors = reduction.successors();
        for (int job = 0; job < successors.size(); job++) {
            cell(job + 1, 4);
            cell(reduction.modesOf(job).size(), 9);
            cell(successors.get(job).size(), 11);
            text.append(" ".repeat(8));
            successors.get(job).forEach(successor -> cell(successor + 1, 4));
            text.append('\n');
        }
        text.append(STARS);
    }

    private void requests() {
        text.append("REQUESTS/DURATIONS:\njobnr. mode duration")
                .append(labels())
                .append('\n')
                .append("-".repeat(72))
                .append('\n');
        for (int job = 0; job < tables.size() + 2; job++) {
            List<Mode> modes = reduction.modesOf(job);
            for (int index = 0; index < modes.size(); index++) {
                Mode mode = modes.get(index);
                String number = index == 0 ? String.valueOf(job + 1) : "";
                text.append(" ".repeat(Math.max(0, 3 - number.length()))).append(number);
                cell(index + 1, 7);
                cell(mode.duration(), 6);
                text.append("   ");
                columns.forEach(filled -> cell(filled.of(mode), 5));
                text.append('\n');
            }
        }
        text.append(STARS);
    }

    private String labels() {
        return columns.stream().map(filled -> "  " + filled.column()).collect(Collectors.joining());
    }

    private static String oneLine(String value) {
        return value.replaceAll("\\R|\\p{Cc}", " ");
    }

    private void field(String key, Object value) {
        text.append(FieldWriter.line(key, value));
    }

    /** Right-aligned, and never touching the cell before. */
    private void cell(Object value, int width) {
        String shown = value.toString();
        text.append(" ".repeat(Math.max(1, width - shown.length()))).append(shown);
    }
}
