package org.psplib.energy.dsl.validation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.psplib.energy.dsl.energy.ChangeoverSetting;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.ObjectiveSetting;
import org.psplib.energy.dsl.energy.ResourceDecl;
import org.psplib.energy.dsl.energy.TariffSetting;
import org.psplib.energy.dsl.energy.Term;
import org.psplib.energy.dsl.lowering.LoweredProject;
import org.psplib.energy.dsl.lowering.Sources;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.problems.Suggestions;
import org.psplib.energy.dsl.scoping.Scenario;
import org.psplib.energy.dsl.syntax.Spelling;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Site;

/** Warns of statements that play no part in the result, though their author expects them to. */
final class UnheededStatements {
    private final Project project;
    private final Sources sources;
    private final Scenario scenario;
    private final List<Problem> problems = new ArrayList<>();

    private UnheededStatements(LoweredProject lowered) {
        project = lowered.project();
        sources = lowered.sources();
        scenario = sources.scenario();
    }

    /** For a project without errors. */
    static List<Problem> in(LoweredProject lowered) {
        UnheededStatements check = new UnheededStatements(lowered);
        check.objective();
        check.tariff();
        check.changeovers();
        check.activities();
        return check.problems;
    }

    private void objective() {
        Optional<ObjectiveSetting> stated = scenario.setting(ObjectiveSetting.class);
        if (stated.isEmpty() && project.costCap().isEmpty() && project.tariff().isPresent() && drawsEnergy()) {
            warn(
                    Place.ofKeyword(scenario.setting(TariffSetting.class).orElseThrow()),
                    IssueCodes.IGNORED_TARIFF,
                    "The project states no objective, so it minimises the makespan and the tariff plays no part in the plan. Add: minimize cost, or: minimize makespan.");
        }
        boolean hasDueDates = Feature.DUE_DATES.isUsedBy(project);
        if (hasDueDates
                && !project.objective().weighs(Measure.TARDINESS)
                && stated.stream()
                        .flatMap(setting -> setting.getTerms().stream())
                        .noneMatch(term -> term.getMeasure().equals(Measure.TARDINESS.label()))) {
            warn(
                    stated.map(Place::ofKeyword).orElseGet(() -> Place.of(scenario.project())),
                    IssueCodes.IGNORED_DUE_DATE,
                    "The objective has no tardiness, so the due dates play no part in the plan. Add it, as in: minimize cost + 40 * tardiness.");
        }
        for (Term term : stated.<List<Term>>map(ObjectiveSetting::getTerms).orElse(List.of())) {
            Place place = Place.of(term, EnergyPackage.Literals.TERM__MEASURE);
            String measure = term.getMeasure();
            if (measure.equals(Measure.COST.label()) && !causesCost()) {
                warn(
                        place,
                        IssueCodes.EMPTY_MEASURE,
                        "Nothing in the plan causes a cost, so every plan is as cheap as any other. "
                                + (drawsEnergy()
                                        ? "Add a tariff with a price, or a cost to the modes."
                                        : project.tariff().isPresent()
                                                ? "Give the activities a power or an energy."
                                                : "Add a tariff and the activities' power, or a cost to the modes."));
            } else if (measure.equals(Measure.TARDINESS.label()) && !hasDueDates) {
                warn(
                        place,
                        IssueCodes.EMPTY_MEASURE,
                        "Nothing has a due date, so no plan is late. Add one to an activity or an order, as in: due 18:00.");
            } else if ((measure.equals(Measure.ENERGY.label()) || measure.equals(Measure.PEAK.label()))
                    && !drawsEnergy()) {
                warn(
                        place,
                        IssueCodes.EMPTY_MEASURE,
                        "No activity draws energy, so the " + measure
                                + " is the same in every plan. Give the activities a power or an energy.");
            }
        }
    }

    private boolean drawsEnergy() {
        return Stream.of(Feature.ENERGY, Feature.IDLE, Feature.WARMUP, Feature.OVERHEAD)
                .anyMatch(feature -> feature.isUsedBy(project));
    }

    private boolean causesCost() {
        boolean hasPrices = project.tariff()
                .filter(tariff -> !tariff.demandCharges().isEmpty()
                        || !tariff.series().stream().allMatch(Series::isZero))
                .isPresent();
        return (hasPrices && drawsEnergy())
                || Feature.MODE_COSTS.isUsedBy(project)
                || project.resources().stream()
                        .flatMap(resource -> resource.downtime().changeovers().stream())
                        .anyMatch(changeover -> changeover.cost().signum() > 0);
    }

    private void tariff() {
        Site site = project.site();
        if (Feature.FEED_IN.isUsedBy(project)
                && site.generation().isZero()
                && site.baseLoad().min().signum() >= 0) {
            warn(
                    Place.ofKeyword(scenario.setting(TariffSetting.class).orElseThrow()),
                    IssueCodes.NO_EFFECT,
                    "The tariff pays for feed-in, but the project has no generation. Add it, as in: generation file \"solar.csv\".");
        }
        if (site.generation().max().signum() <= 0 && !site.generation().isZero()) {
            warn(
                    sources.placeOf(Part.of(Part.Kind.GENERATION)),
                    IssueCodes.BAD_NUMBER,
                    "Generation is taken off the load, so negative values add to it. Write what is generated as positive numbers.");
        }
    }

    private void changeovers() {
        Set<String> families = project.activities().stream()
                .map(Activity::familyName)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (ResourceDecl resource : scenario.resources().values()) {
            for (ChangeoverSetting stated : EcoreUtil2.typeSelect(resource.getStatements(), ChangeoverSetting.class)) {
                if (stated.getFrom() != null && stated.getFrom().equals(stated.getTo())) {
                    warn(
                            Place.of(stated),
                            IssueCodes.NO_EFFECT,
                            "Within one family there is no changeover, so this never applies. Name two families, or remove it.");
                } else if (stated.getFrom() != null) {
                    requireFamily(
                            stated.getFrom(),
                            Place.of(stated, EnergyPackage.Literals.CHANGEOVER_SETTING__FROM),
                            families);
                    requireFamily(
                            stated.getTo(), Place.of(stated, EnergyPackage.Literals.CHANGEOVER_SETTING__TO), families);
                }
            }
        }
    }

    private void requireFamily(String name, Place place, Set<String> families) {
        if (families.contains(name)) {
            return;
        }
        List<String> near = Suggestions.near(name, families);
        // A plant's table of changeovers may well name families that this week's order table lacks.
        if (!near.isEmpty() || scenario.tables().isEmpty()) {
            problems.add(Problem.warning(
                            place,
                            IssueCodes.NO_EFFECT,
                            "No activity is of the family '" + name + "', so this changeover never applies. "
                                    + Suggestions.offer(
                                            near, "Give an activity or an order: family " + Spelling.name(name) + "."))
                    .withData(near.stream().map(Spelling::name).toList()));
        }
    }

    private void activities() {
        List<Boolean> hasBreaks = project.resources().stream()
                .map(resource -> resource.capacity()
                        .filter(capacity -> capacity.min().signum() == 0)
                        .isPresent())
                .toList();
        for (int index = 0; index < project.size(); index++) {
            Activity activity = project.activity(index);
            if (activity.pauses()
                    && activity.modes().stream()
                            .flatMap(mode -> mode.demands().stream())
                            .noneMatch(demand -> hasBreaks.get(demand.resource()))) {
                problems.add(
                        Problem.warning(
                                sources.placeOf(Part.of(Part.Kind.PAUSES, index)),
                                IssueCodes.NO_EFFECT,
                                "No resource that this activity uses ever has capacity 0, so it never pauses. Let it use the crew or machine that has the shifts."));
            }
            if (activity.sameMachineAs().equals(OptionalInt.of(index))) {
                warn(
                        sources.placeOf(Part.of(Part.Kind.SAME_MACHINE, index)),
                        IssueCodes.NO_EFFECT,
                        "This names the activity itself. Name the other one.");
            }
        }
    }

    private void warn(Place place, String code, String message) {
        problems.add(Problem.warning(place, code, message));
    }
}
