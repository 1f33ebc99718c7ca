package org.psplib.energy.formats.psplib;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.analysis.EfficiencyBounds;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.formats.jobs.Export;
import org.psplib.energy.formats.jobs.FormatFeature;
import org.psplib.energy.formats.jobs.JobTable;
import org.psplib.energy.formats.jobs.Reduction;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;

/** Writes PSPLIB's layout, column for column. What its tables have no place for follows them, in ENERGY and DETAILS. */
public final class PsplibWriter {
    private static final String STARS = "*".repeat(72) + "\n";

    /** A column and the index of the resource that fills it, or -1 for energy. */
    private record Filled(Column column, int resource, long availability) {}

    private final Reduction reduction;
    private final Project project;
    private final EfficiencyBounds bounds;
    private final List<Filled> columns = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    private PsplibWriter(Reduction reduction) {
        this.reduction = reduction;
        project = reduction.project();
        bounds = EfficiencyBounds.of(project);
    }

    /** A {@code .mm} file; PSPLIB-ENERGY where the project has energy. */
    public static Export multiMode(Project project) {
        return new PsplibWriter(Reduction.of(
                        project,
                        Set.of(
                                FormatFeature.MODES,
                                FormatFeature.ENERGY,
                                FormatFeature.BUDGETS,
                                FormatFeature.HORIZON,
                                FormatFeature.COMMON_RELEASE,
                                FormatFeature.NAMES)))
                .write();
    }

    /** A {@code .sm} file: one mode for each job, and renewable resources only. */
    public static Export singleMode(Project project) {
        return new PsplibWriter(Reduction.of(
                        project, Set.of(FormatFeature.HORIZON, FormatFeature.COMMON_RELEASE, FormatFeature.NAMES)))
                .write();
    }

    private Export write() {
        chooseColumns();
        header();
        precedence();
        requests();
        text.append("RESOURCEAVAILABILITIES:\n").append(labels()).append('\n');
        columns.forEach(filled -> cell(filled.availability(), 5));
        text.append('\n').append(STARS);
        columns.stream().filter(filled -> filled.resource() < 0).forEach(filled -> {
            text.append("ENERGY:\n");
            field("energy column", filled.column());
            field("LB0min", bounds.lb0min());
            field("emin", bounds.emin());
            text.append(STARS);
        });
        details();
        return new Export(text.toString(), reduction.losses());
    }

    /** The layout gives a doubly constrained column one figure, so a resource with two becomes an R and an N column. */
    private void chooseColumns() {
        for (char kind : Column.KINDS.toCharArray()) {
            int number = 0;
            for (int index = 0; index < project.resources().size(); index++) {
                Resource resource = project.resources().get(index);
                if (kindsOf(resource).indexOf(kind) >= 0) {
                    long figure = kind == 'N' ? resource.budget().orElseThrow() : Reduction.availability(resource);
                    columns.add(new Filled(new Column(kind, ++number), index, figure));
                }
            }
            if (kind == 'N' && (project.hasEnergy() || project.energyBudget().isPresent())) {
                Rational budget = project.energyBudget().orElseGet(() -> Details.mostEnergy(project));
                columns.add(new Filled(new Column(kind, number + 1), -1, budget.longValueExact()));
            }
        }
    }

    private static String kindsOf(Resource resource) {
        if (resource.budget().isEmpty() || resource.capacity().isEmpty()) {
            return resource.budget().isEmpty() ? "R" : "N";
        }
        return Reduction.availability(resource) == resource.budget().getAsLong() ? "D" : "RN";
    }

    private void header() {
        Map<String, String> kept = project.origin().header();
        text.append(STARS);
        text.append("file with basedata            : ")
                .append(oneLine(kept.getOrDefault(Header.BASE_DATA, project.name())))
                .append('\n');
        text.append("initial value random generator: ")
                .append(oneLine(kept.getOrDefault(Header.SEED, "0")))
                .append('\n')
                .append(STARS);
        field("projects", 1);
        field("jobs (incl. supersource/sink )", project.size() + 2);
        field("horizon", Horizons.sufficient(project));
        text.append("RESOURCES\n");
        field("  - renewable", count('R'));
        field("  - nonrenewable", count('N'));
        field("  - doubly constrained", count('D'));
        text.append(STARS).append("PROJECT INFORMATION:\npronr.  #jobs rel.date duedate tardcost  MPM-Time\n");
        cell(1, 5);
        cell(project.size(), 7);
        cell(project.size() == 0 ? 0 : project.activity(0).release(), 7);
        cell(kept.getOrDefault(Header.DUE_DATE, String.valueOf(bounds.lb0min())), 9);
        cell(kept.getOrDefault(Header.TARDINESS_COST, "0"), 9);
        cell(bounds.lb0min(), 9);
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
        for (int job = 0; job < project.size() + 2; job++) {
            List<Mode> modes = reduction.modesOf(job);
            for (int index = 0; index < modes.size(); index++) {
                Mode mode = modes.get(index);
                String number = index == 0 ? String.valueOf(job + 1) : "";
                text.append(" ".repeat(Math.max(0, 3 - number.length()))).append(number);
                cell(index + 1, 7);
                cell(mode.duration(), 6);
                text.append("   ");
                columns.forEach(filled -> cell(
                        filled.resource() < 0 ? mode.energy().longValueExact() : mode.demandOn(filled.resource()), 5));
                text.append('\n');
            }
        }
        text.append(STARS);
    }

    private String labels() {
        return columns.stream().map(filled -> "  " + filled.column()).collect(Collectors.joining());
    }

    private void details() {
        int before = text.length();
        project.title().ifPresent(title -> field("title", quoted(Stream.of(title))));
        if (project.hasEnergy() && !project.objective().isMaximized()) {
            field("objective", "makespan");
        }
        project.horizon().ifPresent(horizon -> field("finish by", horizon));
        project.energyBudget().ifPresent(budget -> field("energy budget", "set by the project"));
        resourceNames();
        for (int index = 0; index < project.size(); index++) {
            Activity activity = project.activity(index);
            String key = "activity " + (index + 2);
            if (!activity.name().equals(JobTable.activityName(index + 2))
                    || activity.title().isPresent()) {
                field(key, naming(activity.name(), activity.title()));
            }
            for (int mode = 0; mode < activity.modes().size(); mode++) {
                String name = activity.modes().get(mode).name();
                if (!name.equals(JobTable.modeName(mode))) {
                    field(key + " mode " + (mode + 1), naming(name, Optional.empty()));
                }
            }
        }
        if (text.length() > before) {
            text.insert(before, "DETAILS:\n").append(STARS);
        }
    }

    private void resourceNames() {
        List<Filled> resources =
                columns.stream().filter(filled -> filled.resource() >= 0).toList();
        boolean usual = IntStream.range(0, resources.size()).allMatch(place -> {
            Filled filled = resources.get(place);
            Resource resource = project.resources().get(filled.resource());
            return filled.resource() == place
                    && resource.name().equals(filled.column().resourceName())
                    && resource.title().isEmpty()
                    && !resource.isMachine();
        });
        if (usual) {
            return;
        }
        Filled previous = new Filled(new Column('N', 0), -1, 0);
        for (Filled filled : resources.stream()
                .sorted(Comparator.comparingInt(Filled::resource))
                .toList()) {
            Resource resource = project.resources().get(filled.resource());
            if (previous.resource() == filled.resource()) {
                field("budget " + previous.column(), filled.column());
            } else {
                field("resource " + filled.column(), naming(resource.name(), resource.title()));
                if (resource.isMachine()) {
                    field("skills " + filled.column(), quoted(resource.skills().stream()));
                }
            }
            previous = filled;
        }
    }

    private static String naming(String name, Optional<String> title) {
        return quoted(Stream.concat(Stream.of(name), title.stream()));
    }

    private static String quoted(Stream<String> texts) {
        return texts.map(one -> new JsonPrimitive(one).toString()).collect(Collectors.joining(" "));
    }

    private static String oneLine(String value) {
        return value.replaceAll("\\R|\\p{Cc}", " ");
    }

    private void field(String key, Object value) {
        text.append(key)
                .append(" ".repeat(Math.max(0, 30 - key.length())))
                .append(":  ")
                .append(value)
                .append('\n');
    }

    /** Right-aligned, and never touching the cell before. */
    private void cell(Object value, int width) {
        String shown = value.toString();
        text.append(" ".repeat(Math.max(1, width - shown.length()))).append(shown);
    }
}
