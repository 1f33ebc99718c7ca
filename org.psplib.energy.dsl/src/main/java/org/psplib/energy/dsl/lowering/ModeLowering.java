package org.psplib.energy.dsl.lowering;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.analysis.EnergyLevels;
import org.psplib.energy.dsl.energy.ActivityStatement;
import org.psplib.energy.dsl.energy.Level;
import org.psplib.energy.dsl.energy.MachineMode;
import org.psplib.energy.dsl.energy.ModeDecl;
import org.psplib.energy.dsl.energy.Needs;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.scoping.ActivitySource;
import org.psplib.energy.dsl.syntax.References;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Rational;

/**
 * Makes an activity's modes: one for each block, times the machines that can do it, times the resources for its second
 * {@code needs}, times its energy levels.
 */
final class ModeLowering {
    /** For all activities together. */
    private static final int MOST_MODES = 500_000;

    record Made(Mode mode, ModeSource source) {}

    /** The resources that a mode gets by skill, or by an {@code on} block. */
    private record Chosen(Optional<String> machine, Optional<String> second) {}

    private final FigureLowering numbers;
    private final Machines machines;
    private final LoweringProblems report;
    private int modesMade;
    private boolean sharesMachine;

    ModeLowering(FigureLowering numbers, Machines machines, LoweringProblems report) {
        this.numbers = numbers;
        this.machines = machines;
        this.report = report;
    }

    /**
     * At least one mode: where none can be made, an empty one keeps the activity's place.
     *
     * @param shares it stands at either end of a {@code same machine as}
     */
    List<Made> of(ActivitySource activity, Optional<Rational> quantity, boolean shares) {
        sharesMachine = shares;
        Map<String, Made> modes = new LinkedHashMap<>();
        boolean hasNamed = false;
        Set<String> withOwnFigures = new HashSet<>();
        for (ActivityStatement statement : activity.statements()) {
            if (statement instanceof ModeDecl block) {
                hasNamed = true;
                Figures figures = new Figures(activity, quantity, block.getFigures());
                report.attempt(() -> {
                    String name = Rejection.unlessMissing(block.getName());
                    return References.nodeIn(block).isEmpty()
                            ? onEachMachine(block, name, figures, Set.of(), modes)
                            : withEachSecond(block, name, figures, machines.of(block, figures.needs()), modes);
                });

            } else if (statement instanceof MachineMode block) {
                withOwnFigures.add(References.nameIn(block).orElse(""));
                Figures figures = new Figures(activity, quantity, block.getFigures());
                report.attempt(() -> {
                    String machine = machines.of(block, figures.needs());
                    return withEachSecond(block, machine, figures, machine, modes);
                });
            }
        }
        if (!hasNamed) {
            Figures plain = new Figures(activity, quantity, List.of());
            if (withOwnFigures.isEmpty() || (plain.needs().isPresent() && hasDuration(plain))) {
                report.attempt(() -> onEachMachine(activity.declared(), "", plain, withOwnFigures, modes));
            }
        }
        return modes.isEmpty()
                ? List.of(new Made(Mode.of(Lowering.ONLY_MODE, 0, 0), ModeSource.of(activity.declared())))
                : List.copyOf(modes.values());
    }

    private Map<String, Made> onEachMachine(
            EObject block, String name, Figures figures, Set<String> leftOut, Map<String, Made> modes) {
        if (figures.needs().isEmpty()) {
            return atEachLevel(block, name, figures, new Chosen(Optional.empty(), Optional.empty()), modes);
        }
        for (String machine : machines.ableTo(figures.needs().get())) {
            if (!leftOut.contains(machine)) {
                withEachSecond(block, name.isEmpty() ? machine : name + " on " + machine, figures, machine, modes);
            }
        }
        return modes;
    }

    private Map<String, Made> withEachSecond(
            EObject block, String name, Figures figures, String machine, Map<String, Made> modes) {
        if (figures.secondNeeds().isEmpty()) {
            return atEachLevel(block, name, figures, new Chosen(Optional.of(machine), Optional.empty()), modes);
        }
        Needs needs = figures.secondNeeds().get();
        List<String> able = machines.ableTo(needs);
        if (able.equals(List.of(machine))
                && (References.nodeIn(block).isPresent()
                        || machines.ableTo(figures.needs().orElseThrow()).size() == 1)) {
            throw Rejection.at(
                    needs,
                    IssueCodes.UNKNOWN_SKILL,
                    "A second 'needs' takes a second resource, but only " + machine
                            + " has these skills. For one resource with all skills, write one 'needs' with commas.");
        }
        for (String second : able) {
            if (!second.equals(machine)) {
                atEachLevel(
                        block,
                        name + " with " + second,
                        figures,
                        new Chosen(Optional.of(machine), Optional.of(second)),
                        modes);
            }
        }
        return modes;
    }

    private Map<String, Made> atEachLevel(
            EObject block, String name, Figures figures, Chosen chosen, Map<String, Made> modes) {
        Made made = standard(block, name.isEmpty() ? Lowering.ONLY_MODE : name, figures, chosen);
        if (figures.levels().isEmpty()) {
            add(made, modes);
            return modes;
        }
        if (figures.profile().isPresent()) {
            throw Rejection.at(
                    figures.levels().get(),
                    IssueCodes.BAD_PROFILE,
                    "A list of powers cannot have levels. Remove them, or state each speed as a mode with its own list.");
        }
        Mode standard = made.mode();
        boolean wholeEnergy =
                figures.consumption().map(FigureLowering::lacksUnit).orElse(true);
        for (Level level : figures.levels().get().getLevels()) {
            Rational percent = Numbers.read(level.getPercent(), level);
            if (percent.compareTo(Rational.ONE) < 0 || percent.compareTo(Rational.of(1000)) > 0) {
                throw Rejection.at(
                        level,
                        IssueCodes.BAD_NUMBER,
                        "A level lies between 1% and 1000% of the standard energy. Write, for example, 80%.");
            }
            EnergyLevels.Level at =
                    EnergyLevels.at(percent.dividedBy(100), standard.duration(), standard.energy(), wholeEnergy);
            if (wholeEnergy) {
                Rational exact = EnergyLevels.at(percent.dividedBy(100), standard.duration(), standard.energy(), false)
                        .energy();
                figures.consumption()
                        .flatMap(figure -> numbers.roundedByLevels(figure, exact, at.energy()))
                        .ifPresent(report::add);
            }
            Mode mode = new Mode(
                    (name.isEmpty() ? "" : name + " at ") + percent + "%",
                    Numbers.bounded(Rational.of(at.duration()), level),
                    at.energy(),
                    standard.cost(),
                    standard.demands(),
                    Optional.empty(),
                    standard.machine());
            add(new Made(mode, new ModeSource(block, Optional.of(level), figures.demands(), Optional.empty())), modes);
        }
        return modes;
    }

    private void add(Made made, Map<String, Made> modes) {
        if (modes.size() == Limits.MODES_PER_ACTIVITY || ++modesMade > MOST_MODES) {
            throw Rejection.of(Problem.error(
                    made.source().place(),
                    IssueCodes.TOO_LARGE,
                    "This goes past the limit of " + Limits.MODES_PER_ACTIVITY + " modes in an activity or "
                            + MOST_MODES + " in a project. Use fewer modes, machines or levels."));
        }
        Made earlier = modes.putIfAbsent(made.mode().name(), made);
        if (earlier != null) {
            Place place = earlier.source().block().equals(made.source().block())
                    ? made.source().place()
                    : ModeSource.of(made.source().block()).place();
            throw Rejection.of(Problem.error(
                    place,
                    IssueCodes.DUPLICATE_NAME,
                    "The activity has a mode '" + made.mode().name() + "' already. Rename or remove one of them."));
        }
    }

    private Made standard(EObject block, String name, Figures figures, Chosen chosen) {
        if (!hasDuration(figures)) {
            report.add(Problem.error(
                    ModeSource.of(block).place(),
                    IssueCodes.MISSING_DURATION,
                    "This has no duration. Add one, as in: duration 4, or duration 0 for a milestone."));
        }
        Optional<Rational> exact = figures.duration()
                .flatMap(figure -> report.attempt(() -> numbers.exactDuration(figure, figures.quantity())));
        long stated = exact.flatMap(slots -> report.attempt(() -> Numbers.bounded(
                        new Rational(slots.ceiling(), BigInteger.ONE),
                        figures.duration().orElseThrow())))
                .orElse(0L);
        Optional<FigureLowering.Profile> profile = figures.profile()
                .flatMap(figure -> report.attempt(
                        () -> numbers.profile(figure, figures.duration().filter(read -> exact.isPresent()), stated)));
        long duration = profile.map(FigureLowering.Profile::duration).orElse(stated);
        Rational energy = figures.consumption()
                .filter(figure -> figures.profile().isEmpty())
                .flatMap(figure -> report.attempt(() -> numbers.energy(figure, duration, figures.quantity())))
                .orElse(Rational.ZERO);
        Rational cost = figures.cost()
                .flatMap(figure -> report.attempt(() -> numbers.cost(figure, figures.quantity())))
                .orElse(Rational.ZERO);
        // Elsewhere it does not matter which of its machines performs a mode, and the model takes the first.
        boolean namesMachine = chosen.machine().isPresent()
                && (sharesMachine
                        || chosen.second().isPresent()
                        || (block instanceof ModeDecl
                                && References.nodeIn(block).isPresent()));
        Mode mode = new Mode(
                name,
                duration,
                energy,
                cost,
                demands(figures, chosen),
                Optional.empty(),
                namesMachine ? OptionalInt.of(machines.indexOf(chosen.machine().get())) : OptionalInt.empty());
        return new Made(
                profile.map(drawn -> mode.withLoads(drawn.loads())).orElse(mode),
                new ModeSource(block, Optional.empty(), figures.demands(), exact.filter(slots -> !slots.isWhole())));
    }

    private List<Demand> demands(Figures figures, Chosen chosen) {
        Map<Integer, Long> amounts = new HashMap<>();
        figures.demands()
                .forEach((resource, demand) -> report.attempt(() -> new Demand(
                                machines.indexOf(resource),
                                demand.getAmount() == null
                                        ? 1
                                        : Numbers.count(Numbers.read(demand.getAmount(), demand), demand)))
                        .ifPresent(made -> amounts.put(made.resource(), made.amount())));
        Stream.concat(chosen.machine().stream(), chosen.second().stream())
                .forEach(resource -> amounts.merge(machines.indexOf(resource), 1L, Math::max));
        return amounts.entrySet().stream()
                .map(entry -> new Demand(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static boolean hasDuration(Figures figures) {
        return figures.duration().isPresent() || figures.profile().isPresent();
    }
}
