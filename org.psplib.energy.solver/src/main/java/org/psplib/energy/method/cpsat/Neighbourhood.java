package org.psplib.energy.method.cpsat;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;

/** The ways to choose the activities of a schedule that are solved anew. */
enum Neighbourhood {
    /** Those that run at about the same time. */
    TIME_WINDOW,
    /** Those that run at about the same time on a few machines. */
    MACHINES,
    /** A few chains of linked activities, such as orders, which may move to any time. */
    CHAINS;

    private static final int MOST_MACHINES = 3;

    boolean appliesTo(Project project) {
        return this != MACHINES || singleResources(project).size() > 1;
    }

    boolean movesFar() {
        return this == CHAINS;
    }

    /** At least one activity, and at most {@code count}. */
    Set<Integer> choose(Project project, Schedule schedule, int count, SplittableRandom random) {
        return switch (this) {
            case TIME_WINDOW -> consecutive(project, schedule, activity -> true, count, random);
            case MACHINES -> consecutive(project, schedule, onFewMachines(project, schedule, random), count, random);
            case CHAINS -> chains(project, count, random);
        };
    }

    private static Set<Integer> consecutive(
            Project project, Schedule schedule, IntPredicate eligible, int most, SplittableRandom random) {
        long[] middle = IntStream.range(0, project.size())
                .mapToLong(activity -> schedule.start(activity) + schedule.finishIn(project, activity))
                .toArray();
        List<Integer> inOrder = IntStream.range(0, project.size())
                .filter(eligible)
                .boxed()
                .sorted(Comparator.comparingLong(activity -> middle[activity]))
                .toList();
        int count = Math.min(most, inOrder.size());
        int first = random.nextInt(inOrder.size()) - count / 2;
        first = Math.max(0, Math.min(inOrder.size() - count, first));
        return new HashSet<>(inOrder.subList(first, first + count));
    }

    /** The machines that one activity can use come first, so that work can pass between them. */
    private static IntPredicate onFewMachines(Project project, Schedule schedule, SplittableRandom random) {
        List<Integer> singles = singleResources(project);
        int first = random.nextInt(project.size());
        List<Mode> modes = project.activity(first).modes();
        Set<Integer> machines = new HashSet<>();
        Stream.concat(
                        Stream.of(schedule.modeIn(project, first), modes.get(random.nextInt(modes.size())))
                                .flatMap(mode -> mode.demands().stream().map(Demand::resource))
                                .filter(singles::contains),
                        Stream.generate(() -> singles.get(random.nextInt(singles.size()))))
                .limit(MOST_MACHINES)
                .forEach(machines::add);
        return activity -> activity == first
                || schedule.modeIn(project, activity).demands().stream()
                        .anyMatch(demand -> machines.contains(demand.resource()));
    }

    private static Set<Integer> chains(Project project, int count, SplittableRandom random) {
        Map<Integer, List<Integer>> successors = project.links().stream()
                .collect(Collectors.groupingBy(Link::from, Collectors.mapping(Link::to, Collectors.toList())));
        Set<Integer> chosen = new HashSet<>();
        int activity = random.nextInt(project.size());
        while (chosen.size() < Math.min(count, project.size())) {
            List<Integer> next = chosen.add(activity) ? successors.getOrDefault(activity, List.of()) : List.of();
            activity = next.isEmpty() ? random.nextInt(project.size()) : next.get(random.nextInt(next.size()));
        }
        return chosen;
    }

    private static List<Integer> singleResources(Project project) {
        return IntStream.range(0, project.resources().size())
                .filter(resource -> project.resources().get(resource).isSingle())
                .boxed()
                .toList();
    }
}
