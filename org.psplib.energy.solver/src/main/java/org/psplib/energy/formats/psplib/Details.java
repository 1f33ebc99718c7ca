package org.psplib.energy.formats.psplib;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.psplib.energy.analysis.EfficiencyBounds;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.SourceMap;
import org.psplib.energy.formats.jobs.BenchmarkText;
import org.psplib.energy.formats.jobs.WordLine;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;

/** Adds to a project what the header and the sections after the tables say. */
final class Details {
    private final BenchmarkText source;
    private final Header header;
    private final TrailingSections closing;
    private final Set<String> resourceNames = new HashSet<>();

    Details(BenchmarkText source, Header header, TrailingSections closing) {
        this.source = source;
        this.header = header;
        this.closing = closing;
    }

    Resource resource(Column column, Header.Figure available, Optional<Header.Figure> budget) throws InputException {
        if (budget.isPresent() && budget.get().value() > Limits.WHOLE_NUMBER) {
            throw source.error(
                    budget.get().offset(),
                    "out-of-range",
                    "This budget is past the limit of " + Limits.WHOLE_NUMBER + ". Use a larger unit.");
        }
        List<String> texts = naming(TrailingSections.keyOf("resource", column), column.resourceName(), resourceNames);
        return new Resource(
                texts.get(0),
                texts.stream().skip(1).findFirst(),
                column.kind() == 'N' ? Optional.empty() : Optional.of(Series.constant(available.value())),
                budget.stream().mapToLong(Header.Figure::value).findFirst(),
                closing.texts(TrailingSections.keyOf("skills", column)),
                Downtime.NONE);
    }

    /** The columns are those of the resources, in their order. */
    LoadedProject applyTo(LoadedProject tables, List<Column> columns, Optional<Header.Figure> energyAvailable)
            throws InputException {
        Project bare = tables.project();
        List<Activity> activities = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (int index = 0; index < bare.size(); index++) {
            activities.add(activity(bare.activity(index), "activity" + bare.numberOf(index), names));
        }
        Project project = bare.toBuilder()
                .activities(activities)
                .title(closing.texts("title").stream().findFirst())
                .horizon(closing.amount("finishby", "the latest finish"))
                .objective(objective(energyAvailable.isPresent() && bare.hasEnergy()))
                .energyBudget(energyBudget(bare, energyAvailable))
                .build();
        List<Diagnostic> warnings = new ArrayList<>(tables.warnings());
        Map<ModelSection, FieldReader> sections = closing.modelSections();
        for (Map.Entry<ModelSection, FieldReader> section : sections.entrySet()) {
            project = section.getKey().read(project, columns, section.getValue());
            warnings.addAll(section.getValue().warnings());
        }
        EfficiencyBounds bounds = EfficiencyBounds.of(project);
        // MPM-Time is the critical path of the tables alone.
        stale(header.criticalPath().filter(figure -> sections.isEmpty()), "MPM-Time", Rational.of(bounds.lb0min()))
                .ifPresent(warnings::add);
        stale(closing.field("lb0min").flatMap(Header::figure), "LB0min", Rational.of(bounds.lb0min()))
                .ifPresent(warnings::add);
        stale(closing.field("emin").flatMap(Header::figure), "emin", bounds.emin())
                .ifPresent(warnings::add);
        Optional<Location> horizon = closing.field("finishby").map(row -> source.at(row.position()));
        Optional<Location> budget = energyAvailable.map(figure -> source.at(figure.offset()));
        closing.requireAllUsed();
        SourceMap inTables = part -> switch (part.kind()) {
            case HORIZON -> horizon.orElseGet(() -> tables.sources().locate(part));
            case ENERGY_BUDGET -> budget.orElseGet(() -> tables.sources().locate(part));
            default -> tables.sources().locate(part);
        };
        SourceMap sources = part -> sections.values().stream()
                .flatMap(section -> section.locate(part).stream())
                .findFirst()
                .orElseGet(() -> inTables.locate(part));
        return new LoadedProject(project, sources, warnings);
    }

    private Activity activity(Activity bare, String key, Set<String> names) throws InputException {
        List<Mode> modes = new ArrayList<>();
        Set<String> modeNames = new HashSet<>();
        for (Mode mode : bare.modes()) {
            String name = naming(key + "mode" + (modes.size() + 1), mode.name(), modeNames)
                    .get(0);
            modes.add(name.equals(mode.name()) ? mode : mode.withName(name));
        }
        List<String> texts = naming(key, bare.name(), names);
        return bare.withName(texts.get(0), texts.stream().skip(1).findFirst())
                .withModes(modes)
                .withWindow(header.release(), bare.deadline());
    }

    /** A name that is not yet taken, then perhaps a title. */
    private List<String> naming(String key, String usual, Set<String> taken) throws InputException {
        List<String> stated = closing.texts(key);
        List<String> texts = stated.isEmpty() ? List.of(usual) : stated;
        if (texts.get(0).isBlank() || !taken.add(texts.get(0))) {
            Location location =
                    closing.field(key).map(row -> source.at(row.position())).orElse(Location.ofFile(source.file()));
            throw new InputException(
                    location,
                    "duplicate",
                    "The name \"" + texts.get(0) + "\" is empty or used twice. Choose another in the DETAILS section.");
        }
        return texts;
    }

    private Objective objective(boolean hasEnergy) throws InputException {
        Optional<WordLine> stated = closing.field("objective");
        if (stated.isEmpty()) {
            return hasEnergy ? Objective.EFFICIENCY : Objective.MAKESPAN;
        }
        return switch (stated.get().rest().toLowerCase(Locale.ROOT)) {
            case "makespan" -> Objective.MAKESPAN;
            case "efficiency" -> Objective.EFFICIENCY;
            default -> throw stated.get().error("bad-text", "This objective is unknown. Write makespan or efficiency.");
        };
    }

    /** The column's availability, where it can bind or DETAILS says that the project set it. */
    private Optional<Rational> energyBudget(Project project, Optional<Header.Figure> available) {
        return available
                .map(figure -> Rational.of(figure.value()))
                .filter(budget ->
                        closing.field("energybudget").isPresent() || budget.compareTo(mostEnergy(project)) < 0);
    }

    static Rational mostEnergy(Project project) {
        return project.activities().stream()
                .map(activity -> activity.modes().stream().map(Mode::energy).reduce(Rational.ZERO, Rational::max))
                .reduce(Rational.ZERO, Rational::plus);
    }

    private Optional<Diagnostic> stale(Optional<Header.Figure> stated, String what, Rational actual) {
        return stated.filter(figure -> !Rational.of(figure.value()).equals(actual))
                .map(figure -> Diagnostic.warning(
                        source.at(figure.offset()),
                        "stale-figure",
                        "The file gives " + what + " as " + figure.value() + ", but its tables give " + actual
                                + ". The tables count."));
    }
}
