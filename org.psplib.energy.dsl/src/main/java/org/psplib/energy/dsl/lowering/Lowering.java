package org.psplib.energy.dsl.lowering;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.util.CancelIndicator;
import org.psplib.energy.dsl.energy.Capacity;
import org.psplib.energy.dsl.energy.CostCap;
import org.psplib.energy.dsl.energy.CurrencySetting;
import org.psplib.energy.dsl.energy.Declaration;
import org.psplib.energy.dsl.energy.EnergyBudget;
import org.psplib.energy.dsl.energy.Fixed;
import org.psplib.energy.dsl.energy.HorizonSetting;
import org.psplib.energy.dsl.energy.Links;
import org.psplib.energy.dsl.energy.LoadShapeSetting;
import org.psplib.energy.dsl.energy.Moment;
import org.psplib.energy.dsl.energy.Named;
import org.psplib.energy.dsl.energy.ObjectiveSetting;
import org.psplib.energy.dsl.energy.Predecessor;
import org.psplib.energy.dsl.energy.ProjectDecl;
import org.psplib.energy.dsl.energy.Release;
import org.psplib.energy.dsl.energy.ResourceDecl;
import org.psplib.energy.dsl.energy.TimeRange;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.scoping.Declarations;
import org.psplib.energy.dsl.scoping.Scenario;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Resource;

/**
 * Turns a project's text into the model. It never fails: a statement that cannot be used is left out and its problem
 * noted, so that an editor can still show what follows from the rest. Names that do not resolve, and repeated
 * statements, are the validators' to report.
 */
public final class Lowering {
    /** The name of the mode of an activity that states no modes, machines or levels. */
    public static final String ONLY_MODE = "standard";

    private final Scenario scenario;
    private final Declarations declarations;
    private final LoweringProblems report;
    private final TimeBase time;
    private final UnitConversion units;
    private final SeriesLowering series;
    private final ProjectBuilder project;

    private Lowering(ProjectDecl declared, Declarations declarations, CancelIndicator cancel) {
        this.declarations = declarations;
        scenario = declarations.scenarioOf(declared);
        report = new LoweringProblems(cancel);
        time = new TimeBase(scenario, report);
        units = new UnitConversion(time, scenario.setting(CurrencySetting.class).map(CurrencySetting::getCode));
        series = new SeriesLowering(time, units, report);
        project = Project.builder(Objects.requireNonNullElse(declared.getName(), ""))
                .title(Optional.ofNullable(declared.getTitle()))
                .clock(time.clock());
    }

    public static LoweredProject of(ProjectDecl project) {
        return of(project, new Declarations(), CancelIndicator.NullImpl);
    }

    /** Ends with Xtext's {@code OperationCanceledError} once it is cancelled. */
    public static LoweredProject of(ProjectDecl project, Declarations declarations, CancelIndicator cancel) {
        return new Lowering(project, declarations, cancel).lower();
    }

    /** The faults that the series of a tariff or load shape have in any project. */
    public static List<Problem> checkSeries(Declaration declared, List<String> currencies) {
        LoweringProblems report = new LoweringProblems(CancelIndicator.NullImpl);
        EcoreUtil2.getAllContentsOfType(declared, org.psplib.energy.dsl.energy.Series.class)
                .forEach(written -> report.attempt(() -> new WrittenSeries(written, currencies)));
        return report.problems();
    }

    /** The date and time that a release, deadline, due date, fixed start or horizon stands for. Empty without a start. */
    public static Optional<String> understood(Moment moment, Scenario scenario) {
        LoweringProblems ignored = new LoweringProblems(CancelIndicator.NullImpl);
        TimeBase time = new TimeBase(scenario, ignored);
        EObject statement = moment.eContainer();
        if (statement instanceof TimeRange && moment.getClock() != null) {
            return Optional.empty();
        }
        return ignored.attempt(() -> time.dateOf(
                statement instanceof Release || statement instanceof Fixed ? time.beginning(moment) : time.due(moment),
                moment));
    }

    /** Of an activity or an order: those in the heading, then those in the block. */
    public static List<Predecessor> predecessorsOf(Named declared) {
        List<Predecessor> predecessors = new ArrayList<>();
        for (EObject part : declared.eContents()) {
            if (part instanceof Links links) {
                predecessors.addAll(links.getPredecessors());
            }
        }
        return predecessors;
    }

    private LoweredProject lower() {
        Optional<Problem> excess = excess();
        if (excess.isPresent()) {
            return new LoweredProject(
                    project.build(),
                    new Sources(scenario, List.of(), List.of(), Optional.empty(), Optional.empty()),
                    List.of(excess.get()),
                    false,
                    Optional.empty(),
                    Set.of());
        }
        scenario.tables().forEach(table -> table.problems().forEach(report::add));
        LinkLowering links = new LinkLowering(scenario, time, report);
        ActivityLowering activities = new ActivityLowering(scenario, links, time, units, report);
        project.activities(activities.activities()).orders(activities.orders()).links(links.links());

        Map<ResourceDecl, WrittenSeries> capacities = capacities();
        ImpliedHorizon implied = new ImpliedHorizon(time, series, report);
        OptionalLong horizon = report.attempt(() -> scenario.setting(HorizonSetting.class)
                        .map(setting -> OptionalLong.of(time.end(setting.getEnd())))
                        .orElseGet(() -> implied.of(
                                project.resources(resources(Map.of(), OptionalLong.empty()))
                                        .build(),
                                capacities)))
                .orElse(OptionalLong.empty());
        TariffLowering prices = new TariffLowering(scenario, declarations, series, units, report, horizon);
        project.horizon(horizon)
                .resources(resources(capacities, horizon))
                .tariff(prices.tariff())
                .loadShape(prices.loadShape())
                .site(new SiteLowering(scenario, time, units, series, horizon).site(report))
                .currency(units.currency())
                .costCap(scenario.setting(CostCap.class)
                        .flatMap(cap ->
                                report.attempt(() -> units.money(Amount.of(cap.getAmount(), Unit.Dimension.MONEY)))))
                .energyBudget(scenario.setting(EnergyBudget.class)
                        .flatMap(budget -> report.attempt(
                                () -> units.energy(Amount.of(budget.getAmount(), Unit.Dimension.ENERGY)))))
                .objective(scenario.setting(ObjectiveSetting.class)
                        .flatMap(setting -> report.attempt(() -> Objectives.of(setting)))
                        .orElse(Objective.MAKESPAN));
        implied.coveredSpan().ifPresent(span -> project.assumedHorizon(horizon.orElseThrow(), span));
        units.reportMissing(report);
        time.reportBareTimes(report);
        Sources sources = new Sources(
                scenario,
                activities.modeSources(),
                links.sources(),
                scenario.setting(LoadShapeSetting.class)
                        .flatMap(setting -> TariffLowering.bodyOf(setting, declarations)),
                implied.cause());
        return result(project.build(), sources, activities.unreadable());
    }

    private LoweredProject result(Project made, Sources sources, Set<Integer> unreadable) {
        SoundParts sound = new SoundParts(scenario, declarations);
        if (report.isComplete() && sound.isWhole()) {
            return new LoweredProject(made, sources, report.problems(), true, Optional.of(made), Set.of());
        }
        Set<Integer> doubtful = new HashSet<>(unreadable);
        doubtful.addAll(sound.damagedActivities(sources, made.size()));
        return new LoweredProject(made, sources, report.problems(), false, sound.of(made, sources, doubtful), doubtful);
    }

    private Optional<Problem> excess() {
        if (scenario.activitySources().size() <= Limits.ACTIVITIES
                && scenario.resources().size() <= Limits.RESOURCES) {
            return Optional.empty();
        }
        return Optional.of(Problem.error(
                Place.of(scenario.project()),
                IssueCodes.TOO_LARGE,
                "The project goes past the limit of " + Limits.ACTIVITIES + " activities or " + Limits.RESOURCES
                        + " resources. Split it."));
    }

    private Map<ResourceDecl, WrittenSeries> capacities() {
        Map<ResourceDecl, WrittenSeries> capacities = new LinkedHashMap<>();
        for (ResourceDecl resource : scenario.resources().values()) {
            Sources.first(resource.getStatements(), Capacity.class)
                    .flatMap(capacity -> report.attempt(() -> new WrittenSeries(capacity.getSeries())))
                    .ifPresent(written -> capacities.put(resource, written));
        }
        return capacities;
    }

    private List<Resource> resources(Map<ResourceDecl, WrittenSeries> capacities, OptionalLong horizon) {
        ResourceLowering lowering = new ResourceLowering(time, units, report);
        return scenario.resources().values().stream()
                .map(resource -> lowering.of(
                        resource,
                        Optional.ofNullable(capacities.get(resource))
                                .flatMap(written -> report.attempt(() -> series.lower(written, horizon)))))
                .toList();
    }
}
