package org.psplib.energy.analysis;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Support;

/** The rules that hold for a project in any format. Each takes about linear time. */
public final class ProjectRules {
    /** One topic. It finds nothing in a project with a feature that its support leaves out. */
    public record Rule(Support support, Function<Project, List<Finding>> finder) {
        public List<Finding> check(Project project) {
            return support.covers(project) ? finder.apply(project) : List.of();
        }
    }

    /** Rules whose errors stay true when statements are added, so they suit a project that is only partly read. */
    public static final List<Rule> OF_PARTS = List.of(
            new Rule(TemporalNetwork.SUPPORT, TimingRules::cycles),
            new Rule(ImpossibleModes.SUPPORT, ImpossibleModes::in));

    /** The other rules that can find errors. */
    public static final List<Rule> OF_THE_WHOLE = List.of(
            new Rule(TemporalNetwork.SUPPORT, TimingRules::conflicts),
            new Rule(BudgetRules.SUPPORT, BudgetRules::check),
            new Rule(SiteRules.SUPPORT, SiteRules::check),
            new Rule(SharedMachines.SUPPORT, SharedMachines::check),
            new Rule(BandRules.SUPPORT, BandRules::check),
            new Rule(EfficiencyRule.SUPPORT, EfficiencyRule::check));

    /** Rules that only warn, about statements that change nothing. */
    public static final List<Rule> ADVICE = List.of(
            new Rule(UnusedResources.SUPPORT, UnusedResources::in),
            new Rule(RedundantLinks.SUPPORT, RedundantLinks::in),
            new Rule(ModeDominance.SUPPORT, DominatedModes::in));

    private ProjectRules() {}

    /** Errors, and warnings about modes that can never run. */
    public static List<Finding> check(Project project) {
        return Stream.concat(OF_PARTS.stream(), OF_THE_WHOLE.stream())
                .flatMap(rule -> rule.check(project).stream())
                .toList();
    }
}
