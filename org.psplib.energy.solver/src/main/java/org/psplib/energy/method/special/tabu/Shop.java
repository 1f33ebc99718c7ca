package org.psplib.energy.method.special.tabu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.psplib.energy.analysis.Digraph;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;

/**
 * A project in which each mode occupies at most one resource, and has it to itself, as arrays that threads share. Such
 * a resource is a machine here. The links may form any network without a cycle, not only jobs.
 */
final class Shop {
    /** A mode that can run. One that occupies nothing gets a machine that no other activity has. */
    record Option(int mode, int machine, long duration) {}

    final Project project;
    final int size;
    final int machines;
    final Option[][] options;
    final long[] release;
    final int[][] predecessors;
    final int[][] successors;
    final MachineBreaks breaks;

    /** All activities, each after its predecessors. */
    final int[] linkOrder;

    /** By activity: its least duration, and the least time before its start and after its finish. */
    final long[] shortest;

    final long[] leastHead;
    final long[] leastTail;

    private Shop(Project project, Digraph network, Option[][] options) {
        this.project = project;
        this.options = options;
        size = project.size();
        machines = 1
                + Arrays.stream(options)
                        .flatMap(Arrays::stream)
                        .mapToInt(Option::machine)
                        .max()
                        .orElse(0);
        release = project.activities().stream().mapToLong(Activity::release).toArray();
        successors = neighbours(network);
        predecessors = neighbours(network.reversed());
        breaks = new MachineBreaks(project, machines);
        shortest = Arrays.stream(options)
                .mapToLong(own ->
                        Arrays.stream(own).mapToLong(Option::duration).min().orElseThrow())
                .toArray();
        leastHead = release.clone();
        leastTail = new long[size];
        linkOrder = network.depthFirstOrder();
        for (int index = 0; index < size; index++) {
            int early = linkOrder[index];
            for (int other : predecessors[early]) {
                leastHead[early] = Math.max(leastHead[early], leastHead[other] + shortest[other]);
            }
            int late = linkOrder[size - 1 - index];
            for (int other : successors[late]) {
                leastTail[late] = Math.max(leastTail[late], leastTail[other] + shortest[other]);
            }
        }
    }

    /** For a project with plain links and no budget. Empty where it is no shop, or an activity has no mode that fits. */
    static Optional<Shop> of(Project project) {
        Digraph network = new Digraph(
                project.size(),
                project.links().stream().mapToInt(Link::from).toArray(),
                project.links().stream().mapToInt(Link::to).toArray());
        int[] components = network.components();
        if (project.links().stream().anyMatch(link -> components[link.from()] == components[link.to()])) {
            return Optional.empty();
        }
        long[] capacities = project.resources().stream()
                .mapToLong(resource -> resource.capacity()
                        .map(series -> series.max())
                        .orElse(Rational.ZERO)
                        .longValueExact())
                .toArray();
        Option[][] options = new Option[project.size()][];
        for (int activity = 0; activity < options.length; activity++) {
            List<Option> own = new ArrayList<>();
            List<Mode> modes = project.activity(activity).modes();
            for (int index = 0; index < modes.size(); index++) {
                Mode mode = modes.get(index);
                List<Demand> held = mode.duration() == 0 ? List.of() : mode.demands();
                if (!project.activity(activity).allows(index)
                        || held.stream().anyMatch(demand -> demand.amount() > capacities[demand.resource()])) {
                    continue;
                }
                if (held.size() > 1
                        || (held.size() == 1 && capacities[held.get(0).resource()] > 1)) {
                    return Optional.empty();
                }
                int machine = held.isEmpty()
                        ? capacities.length + activity
                        : held.get(0).resource();
                own.add(new Option(index, machine, mode.duration()));
            }
            if (own.isEmpty()) {
                return Optional.empty();
            }
            options[activity] = own.toArray(Option[]::new);
        }
        return Optional.of(new Shop(project, network, options));
    }

    private static int[][] neighbours(Digraph network) {
        return IntStream.range(0, network.nodes())
                .mapToObj(node -> Arrays.stream(network.arcsFrom(node))
                        .map(network::head)
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
    }

    boolean isFlexible() {
        return Arrays.stream(options).anyMatch(own -> own.length > 1);
    }

    /** From each activity's index into its options, and its start. */
    Schedule toSchedule(int[] choices, long[] starts) {
        int[] modes = new int[size];
        Arrays.setAll(modes, activity -> options[activity][choices[activity]].mode());
        return Schedule.of(modes, starts);
    }
}
