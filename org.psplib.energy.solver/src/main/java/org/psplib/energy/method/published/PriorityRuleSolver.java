package org.psplib.energy.method.published;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.Parameter;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.Solver;

/**
 * Priority-rule scheduling with the serial or the parallel scheme, as Valdés (2012, section 3.2) surveys it. One pass a
 * rule; a budget of schedules or time adds passes by regret-based biased random sampling.
 */
public final class PriorityRuleSolver implements Solver {
    private static final List<String> RULES = Stream.concat(
                    Arrays.stream(PriorityRule.values()).map(PriorityRule::label), Stream.of("all"))
            .toList();
    private static final Parameter RULE = new Parameter("rule", "lft", "priority rule: " + String.join(", ", RULES));
    private static final Parameter SCHEME = new Parameter("scheme", "serial", "serial, parallel or both");
    private static final Parameter MODE = new Parameter(
            "mode",
            "auto",
            "shortest, least-energy or efficient (least duration times energy); auto follows the objective");
    private static final Parameter BIAS =
            new Parameter("bias", "1", "how strongly sampled passes follow the rule; 0 is pure chance");

    @Override
    public String name() {
        return "rule";
    }

    @Override
    public String description() {
        return "priority rules with the serial or parallel scheme, single-pass or multi-pass";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(RULE, SCHEME, MODE, BIAS);
    }

    @Override
    public Support support() {
        return Preconditions.LISTS.and(Feature.EFFICIENCY_OBJECTIVE);
    }

    @Override
    public void solve(Run run) {
        Settings settings = new Settings(run);
        String ruleName = settings.choice(RULE, RULES);
        List<PriorityRule> rules = Arrays.stream(PriorityRule.values())
                .filter(rule -> ruleName.equals("all") || rule.label().equals(ruleName))
                .toList();
        String scheme = settings.choice(SCHEME, List.of("serial", "parallel", "both"));
        List<Boolean> parallel = scheme.equals("both") ? List.of(false, true) : List.of(scheme.equals("parallel"));
        String modeRule = settings.choice(MODE, List.of("auto", "shortest", "least-energy", "efficient"));
        double bias = settings.number(BIAS, 10);
        Preconditions preconditions = new Preconditions(name(), run.project());
        ListSearch.begin(run, preconditions, settings.schedules((long) rules.size() * parallel.size()))
                .ifPresent(search -> passes(search, modes(search, modeRule), rules, parallel, bias));
    }

    private static int[] modes(ListSearch search, String rule) {
        Instance instance = search.instance;
        boolean efficient = rule.equals("efficient")
                || (rule.equals("auto") && instance.project.objective().isMaximized());
        return search.modesBy(mode -> rule.equals("least-energy")
                ? instance.energy[mode]
                : (double) instance.duration[mode] * (efficient ? instance.energy[mode] : 1));
    }

    private static void passes(
            ListSearch search, int[] modes, List<PriorityRule> rules, List<Boolean> parallel, double bias) {
        Draft draft = new Draft(modes.length);
        System.arraycopy(modes, 0, draft.modes, 0, modes.length);
        List<double[]> priorities =
                rules.stream().map(rule -> rule.values(search, modes)).toList();
        ListBuilder lists = new ListBuilder(search.instance);
        boolean allTakeTime = Arrays.stream(modes).allMatch(mode -> search.instance.duration[mode] > 0);
        for (long pass = 0; search.allows(1); pass++) {
            boolean isParallel = parallel.get((int) (pass % parallel.size()));
            double[] values = priorities.get((int) (pass / parallel.size() % rules.size()));
            if (pass >= (long) rules.size() * parallel.size()) {
                lists.sampled(values, bias, search.random, draft.order);
            } else if (isParallel && allTakeTime) {
                // The parallel scheme tests precedence itself, and must see the priorities undisturbed by it.
                int[] sorted = IntStream.range(0, modes.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(activity -> values[activity]))
                        .mapToInt(Integer::intValue)
                        .toArray();
                System.arraycopy(sorted, 0, draft.order, 0, sorted.length);
            } else {
                lists.byPriority(values, draft.order);
            }
            if (isParallel) {
                search.decoder.parallel(draft);
            } else {
                search.decoder.serial(draft);
            }
            search.judge(draft);
        }
        search.end();
    }
}
