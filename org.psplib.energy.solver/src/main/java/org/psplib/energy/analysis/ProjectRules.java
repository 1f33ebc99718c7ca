package org.psplib.energy.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Support;

/** The rules that hold for a project in any format. Each takes about linear time. */
public final class ProjectRules {
    /** One topic. */
    @FunctionalInterface
    public interface Rule {
        List<Finding> check(Project project);

        /** The same rule, silent about a project with a feature that it was not written for. */
        static Rule within(Support support, Rule rule) {
            return project -> support.covers(project) ? rule.check(project) : List.of();
        }
    }

    /** Rules whose errors stay true when statements are added, so they suit a project that is only partly read. */
    public static final List<Rule> OF_PARTS =
            List.of(TimingRules::cycles, Rule.within(Support.PLANTS, ImpossibleModes::in));

    /** The other rules that can find errors. */
    public static final List<Rule> OF_THE_WHOLE = List.of(
            TimingRules::conflicts,
            Rule.within(Support.PLANTS, BudgetRules::check),
            Rule.within(Support.PLANTS, SiteRules::check),
            Rule.within(Support.PLANTS, SharedMachines::check),
            BandRules::check,
            EfficiencyRule::check);

    /** Rules that only warn, about statements that change nothing. */
    public static final List<Rule> ADVICE = List.of(UnusedResources::in, RedundantLinks::in, DominatedModes::in);

    private ProjectRules() {}

    /** Errors, and warnings about modes that can never run. */
    public static List<Finding> check(Project project) {
        return Stream.concat(OF_PARTS.stream(), OF_THE_WHOLE.stream())
                .flatMap(rule -> rule.check(project).stream())
                .toList();
    }
}
