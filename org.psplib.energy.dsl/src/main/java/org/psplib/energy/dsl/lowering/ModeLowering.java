package org.psplib.energy.dsl.lowering;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.psplib.energy.analysis.EnergyLevels;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.ActivityStatement;
import org.psplib.energy.dsl.energy.EnergyFigure;
import org.psplib.energy.dsl.energy.Figure;
import org.psplib.energy.dsl.energy.Level;
import org.psplib.energy.dsl.energy.MachineMode;
import org.psplib.energy.dsl.energy.ModeDecl;
import org.psplib.energy.dsl.energy.PowerFigure;
import org.psplib.energy.dsl.energy.Quantity;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.syntax.References;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Rational;

/** Makes an activity's modes: one for each block, times the machines that can do it, times its energy levels. */
final class ModeLowering {
    /** For all activities together. */
    private static final int MOST_MODES = 500_000;

    record Made(Mode mode, ModeSource source) {}

    private final TimeBase time;
    private final UnitConversion units;
    private final Machines machines;
    private final LoweringProblems report;
    private int modesMade;

    ModeLowering(TimeBase time, UnitConversion units, Machines machines, LoweringProblems report) {
        this.time = time;
        this.units = units;
        this.machines = machines;
        this.report = report;
    }

    /** At least one mode: where none can be made, an empty one keeps the activity's place. */
    List<Made> of(ActivityDecl activity) {
        Map<String, Made> modes = new LinkedHashMap<>();
        boolean hasNamed = false;
        boolean hasMachine = false;
        for (ActivityStatement statement : activity.getStatements()) {
            if (statement instanceof ModeDecl block) {
                hasNamed = true;
                report.attempt(() -> onEachMachine(
                        block,
                        Rejection.unlessMissing(block.getName()),
                        new Figures(activity.getStatements(), block.getFigures()),
                        modes));
            } else if (statement instanceof MachineMode block) {
                hasMachine = true;
                Figures figures = new Figures(activity.getStatements(), block.getFigures());
                report.attempt(() -> {
                    String machine = machines.of(block, figures.needs());
                    return atEachLevel(block, machine, figures, Optional.of(machine), modes);
                });
            }
        }
        if (!hasNamed) {
            Figures plain = new Figures(activity.getStatements(), List.of());
            if (!hasMachine || (plain.needs().isPresent() && plain.duration().isPresent())) {
                report.attempt(() -> onEachMachine(activity, "", plain, modes));
            }
        }
        return modes.isEmpty()
                ? List.of(new Made(
                        Mode.of(Lowering.ONLY_MODE, 0, 0), new ModeSource(activity, Optional.empty(), Map.of())))
                : List.copyOf(modes.values());
    }

    private Map<String, Made> onEachMachine(EObject block, String name, Figures figures, Map<String, Made> modes) {
        if (figures.needs().isEmpty()) {
            return atEachLevel(block, name, figures, Optional.empty(), modes);
        }
        Set<String> ownFigures = block instanceof ActivityDecl activity
                ? EcoreUtil2.typeSelect(activity.getStatements(), MachineMode.class).stream()
                        .flatMap(other -> References.nameIn(other).stream())
                        .collect(Collectors.toSet())
                : Set.of();
        for (String machine : machines.ableTo(figures.needs().get())) {
            if (!ownFigures.contains(machine)) {
                atEachLevel(
                        block,
                        name.isEmpty() ? machine : name + " on " + machine,
                        figures,
                        Optional.of(machine),
                        modes);
            }
        }
        return modes;
    }

    private Map<String, Made> atEachLevel(
            EObject block, String name, Figures figures, Optional<String> machine, Map<String, Made> modes) {
        ModeSource source = new ModeSource(block, Optional.empty(), figures.demands());
        Mode standard = standard(name.isEmpty() ? Lowering.ONLY_MODE : name, figures, machine, source);
        if (figures.levels().isEmpty()) {
            add(new Made(standard, source), modes);
            return modes;
        }
        boolean wholeEnergy = figures.consumption()
                .map(figure -> amountOf(figure).getUnit() == null)
                .orElse(true);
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
            Mode mode = new Mode(
                    (name.isEmpty() ? "" : name + " at ") + percent + "%",
                    Numbers.bounded(Rational.of(at.duration()), level),
                    at.energy(),
                    standard.cost(),
                    standard.demands());
            add(new Made(mode, new ModeSource(block, Optional.of(level), figures.demands())), modes);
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
                    : new ModeSource(made.source().block(), Optional.empty(), Map.of()).place();
            throw Rejection.of(Problem.error(
                    place,
                    IssueCodes.DUPLICATE_NAME,
                    "The activity has a mode '" + made.mode().name() + "' already. Rename or remove one of them."));
        }
    }

    private Mode standard(String name, Figures figures, Optional<String> machine, ModeSource source) {
        if (figures.duration().isEmpty()) {
            report.add(Problem.error(
                    source.place(),
                    IssueCodes.MISSING_DURATION,
                    "This has no duration. Add one, as in: duration 4, or duration 0 for a milestone."));
        }
        long duration = figures.duration()
                .flatMap(figure -> report.attempt(() -> time.length(figure.getAmount())))
                .orElse(0L);
        Rational energy = figures.consumption()
                .flatMap(figure -> report.attempt(() -> energy(figure, duration)))
                .orElse(Rational.ZERO);
        Rational cost = figures.cost()
                .flatMap(figure ->
                        report.attempt(() -> units.money(Amount.of(figure.getAmount(), Unit.Dimension.MONEY))))
                .orElse(Rational.ZERO);
        Map<Integer, Long> amounts = new HashMap<>();
        figures.demands()
                .forEach((resource, demand) -> report.attempt(() -> new Demand(
                                machines.indexOf(resource),
                                demand.getAmount() == null
                                        ? 1
                                        : Numbers.count(Numbers.read(demand.getAmount(), demand), demand)))
                        .ifPresent(made -> amounts.put(made.resource(), made.amount())));
        machine.ifPresent(chosen -> amounts.merge(machines.indexOf(chosen), 1L, Math::max));
        return new Mode(
                name,
                duration,
                energy,
                cost,
                amounts.entrySet().stream()
                        .map(entry -> new Demand(entry.getKey(), entry.getValue()))
                        .toList());
    }

    private Rational energy(Figure figure, long duration) {
        return figure instanceof PowerFigure
                ? units.load(Amount.of(amountOf(figure), Unit.Dimension.POWER)).times(duration)
                : units.energy(Amount.of(amountOf(figure), Unit.Dimension.ENERGY));
    }

    private static Quantity amountOf(Figure figure) {
        return Rejection.unlessMissing(
                figure instanceof PowerFigure power ? power.getAmount() : ((EnergyFigure) figure).getAmount());
    }
}
