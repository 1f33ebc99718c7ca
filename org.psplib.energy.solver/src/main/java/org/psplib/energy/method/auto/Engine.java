package org.psplib.energy.method.auto;

import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psplib.energy.method.bound.PricingBound;
import org.psplib.energy.method.cpsat.ModeRelaxation;
import org.psplib.energy.method.special.branch.BranchAndBound;
import org.psplib.energy.method.special.branch.OrderEnumeration;
import org.psplib.energy.method.special.metered.MeteredAnnealing;
import org.psplib.energy.method.special.relax.SlotRelaxation;
import org.psplib.energy.method.special.tabu.ShopSearch;
import org.psplib.energy.solve.RefusalException;

/** The methods among which {@code auto} shares its time. Results and the parameter {@code without} use their labels. */
@SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
enum Engine {
    SEARCH(Gives.BOTH, situation -> true),
    TABU(Gives.BOTH, situation -> ShopSearch.suits(situation.project)),
    METERED(Gives.SCHEDULES, situation -> situation.isTimed && MeteredAnnealing.suits(situation.project)),
    ENUMERATION(Gives.BOTH, situation -> OrderEnumeration.suits(situation.project)),
    BRANCHING(Gives.BOTH, situation -> BranchAndBound.suits(situation.project)),
    LINEAR(Gives.BOTH, situation -> SlotRelaxation.suits(situation.project)),
    PRICING(Gives.BOUND, situation -> PricingBound.suits(situation.project)),
    RELAXED_MODES(Gives.BOTH, situation -> ModeRelaxation.suits(situation.project)),
    CP_SAT(Gives.BOTH, situation -> true),
    PARTS(Gives.SCHEDULES, situation -> !situation.project.objective().isMaximized()),
    /** Runs the table on a {@link Simplified} project, and mends the result. */
    SIMPLIFYING(Gives.BOTH, situation -> situation.isTimed);

    /** What an engine can add to a run. */
    enum Gives {
        SCHEDULES,
        BOUND,
        BOTH
    }

    final Gives gives;
    private final Predicate<Situation> supports;

    Engine(Gives gives, Predicate<Situation> supports) {
        this.gives = gives;
        this.supports = supports;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean supports(Situation situation) {
        return supports.test(situation);
    }

    static String labels() {
        return Stream.of(values()).map(Engine::label).collect(Collectors.joining(", "));
    }

    /** From labels with commas between them. */
    static Set<Engine> named(String labels) {
        return Pattern.compile(",")
                .splitAsStream(labels)
                .map(String::strip)
                .filter(label -> !label.isEmpty())
                .map(label -> Stream.of(values())
                        .filter(engine -> engine.label().equals(label))
                        .findFirst()
                        .orElseThrow(() -> RefusalException.ofOptions(
                                "Solver auto has no engine " + label + ". It has: " + labels() + ".")))
                .collect(Collectors.toSet());
    }
}
