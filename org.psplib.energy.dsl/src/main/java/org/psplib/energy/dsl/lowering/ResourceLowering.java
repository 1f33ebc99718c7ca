package org.psplib.energy.dsl.lowering;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.eclipse.xtext.EcoreUtil2;
import org.psplib.energy.dsl.energy.Budget;
import org.psplib.energy.dsl.energy.Capacity;
import org.psplib.energy.dsl.energy.ChangeoverSetting;
import org.psplib.energy.dsl.energy.Idle;
import org.psplib.energy.dsl.energy.Quantity;
import org.psplib.energy.dsl.energy.ResourceDecl;
import org.psplib.energy.dsl.energy.ResourceStatement;
import org.psplib.energy.dsl.energy.WarmupSetting;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.model.Changeover;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Warmup;

/** Makes a resource: its limits, and what it draws and needs between its work. */
final class ResourceLowering {
    private static final Series UNLIMITED = Series.constant(Limits.WHOLE_NUMBER);
    private static final Series SINGLE = Series.constant(1);

    private final TimeBase time;
    private final UnitConversion units;
    private final LoweringProblems report;

    ResourceLowering(TimeBase time, UnitConversion units, LoweringProblems report) {
        this.time = time;
        this.units = units;
        this.report = report;
    }

    /** A capacity that could not be read is as large as it may be, so that it causes no further errors. */
    Resource of(ResourceDecl declared, Optional<Series> calendar) {
        List<ResourceStatement> statements = declared.getStatements();
        if (statements.isEmpty()) {
            report.add(
                    Problem.error(
                            Place.of(declared),
                            IssueCodes.MISSING_CAPACITY,
                            "This resource has no limit. Add a capacity, a budget or skills, as in: resource crew capacity 3."));
        }
        OptionalLong budget = Sources.first(statements, Budget.class)
                .map(stated -> OptionalLong.of(report.attempt(() -> Numbers.count(
                                Amount.of(stated.getAmount(), Unit.Dimension.COUNT)
                                        .value(),
                                stated.getAmount()))
                        .orElse(Limits.WHOLE_NUMBER)))
                .orElse(OptionalLong.empty());
        List<String> skills = Machines.skillsOf(declared);
        Optional<ResourceStatement> ofSingle =
                statements.stream().filter(ResourceLowering::needsSingle).findFirst();
        Optional<Series> capacity = Optional.of(calendar.orElse(ofSingle.isPresent() ? SINGLE : UNLIMITED));
        if (Sources.first(statements, Capacity.class).isEmpty()
                && ofSingle.isEmpty()
                && (budget.isPresent() || !skills.isEmpty())) {
            capacity = skills.isEmpty() ? Optional.empty() : Optional.of(SINGLE);
        }
        Resource resource =
                new Resource(declared.getName(), Optional.ofNullable(declared.getTitle()), capacity, budget, skills);
        if (ofSingle.isPresent() && !resource.isSingle()) {
            Place keyword = Place.ofKeyword(ofSingle.get());
            report.add(Problem.error(
                    keyword,
                    IssueCodes.NOT_SINGLE,
                    "'" + keyword.text() + "' is for a resource that does one thing at a time, but "
                            + declared.getName() + " has a capacity of "
                            + capacity.orElseThrow().max()
                            + ". Declare each unit as a resource of its own, with a skill in common."));
            return resource;
        }
        return ofSingle.isEmpty() ? resource : resource.withDowntime(downtime(statements));
    }

    private static boolean needsSingle(ResourceStatement statement) {
        return statement instanceof Idle
                || statement instanceof WarmupSetting
                || statement instanceof ChangeoverSetting;
    }

    private Downtime downtime(List<ResourceStatement> statements) {
        // Of two for the same families the first counts; the validator reports the second.
        Map<Optional<Changeover.Families>, Changeover> changeovers = new LinkedHashMap<>();
        for (ChangeoverSetting stated : EcoreUtil2.typeSelect(statements, ChangeoverSetting.class)) {
            report.attempt(() -> changeover(stated)).ifPresent(made -> changeovers.putIfAbsent(made.between(), made));
        }
        return new Downtime(
                Sources.first(statements, Idle.class)
                        .flatMap(idle -> report.attempt(() -> load(idle.getAmount())))
                        .orElse(Rational.ZERO),
                Sources.first(statements, WarmupSetting.class)
                        .flatMap(warmup -> report.attempt(
                                () -> new Warmup(time.length(warmup.getLength()), load(warmup.getPower())))),
                List.copyOf(changeovers.values()));
    }

    private Changeover changeover(ChangeoverSetting stated) {
        return new Changeover(
                Optional.ofNullable(stated.getFrom())
                        .map(from -> new Changeover.Families(from, Rejection.unlessMissing(stated.getTo()))),
                time.length(stated.getLength()),
                stated.getCost() == null
                        ? Rational.ZERO
                        : units.money(Amount.of(stated.getCost(), Unit.Dimension.MONEY)
                                .notNegative()));
    }

    private Rational load(Quantity power) {
        return units.load(Amount.of(power, Unit.Dimension.POWER));
    }
}
