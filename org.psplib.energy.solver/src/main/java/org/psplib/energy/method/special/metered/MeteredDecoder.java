package org.psplib.energy.method.special.metered;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Series;

/**
 * Turns a list into a schedule: each activity in turn goes to the end of its machines, at the first start at which no
 * metering interval passes its cap. It computes in floating point, so its schedules need the checker. For one thread.
 */
final class MeteredDecoder {
    /** Lets work fill an interval exactly in spite of floating point. */
    private static final double TOLERANCE = 1e-12;

    private static final double DEADLINE_WEIGHT = 3;

    private final int intervalLength;
    private final double[] caps;
    private final double[] room;
    private final int[] duration;
    private final int[] release;
    private final double[] load;
    private final int[][] machines;
    private final int[][] predecessors;
    private final int[] machineFree;
    private final int[] finish;
    /** By activity: when it is late, and the slots of makespan that each slot after that counts as. */
    private final long[] dates;

    private final double[] weights;
    private double value;
    private int makespan;

    MeteredDecoder(Project project) {
        int size = project.size();
        List<Mode> modes = project.activities().stream()
                .map(activity -> activity.modes().get(0))
                .toList();
        intervalLength = (int) project.site().meteringSlots();
        caps = caps(project);
        room = new double[caps.length];
        duration = modes.stream().mapToInt(mode -> (int) mode.duration()).toArray();
        release = project.activities().stream()
                .mapToInt(activity -> (int) activity.release())
                .toArray();
        load = modes.stream().mapToDouble(mode -> mode.load().doubleValue()).toArray();
        machines = modes.stream()
                .map(mode -> mode.demands().stream()
                        .filter(demand -> mode.duration() > 0)
                        .mapToInt(Demand::resource)
                        .toArray())
                .toArray(int[][]::new);
        Map<Integer, List<Link>> linksTo = project.links().stream().collect(Collectors.groupingBy(Link::to));
        predecessors = IntStream.range(0, size)
                .mapToObj(activity -> linksTo.getOrDefault(activity, List.of()).stream()
                        .mapToInt(Link::from)
                        .toArray())
                .toArray(int[][]::new);
        machineFree = new int[project.resources().size()];
        finish = new int[size];
        dates = new long[size];
        weights = new double[size];
        Objective objective = project.objective();
        for (int index = 0; index < size; index++) {
            Activity activity = project.activity(index);
            dates[index] =
                    activity.deadline().orElse(activity.due().map(DueDate::time).orElse(0L));
            weights[index] = activity.deadline().isPresent()
                    ? DEADLINE_WEIGHT
                    : activity.due()
                            .map(due -> due.weight()
                                    .times(objective.weight(Measure.TARDINESS))
                                    .dividedBy(objective.weight(Measure.MAKESPAN))
                                    .doubleValue())
                            .orElse(0.0);
        }
    }

    /** The energy that the activities may draw in each metering interval. */
    static double[] caps(Project project) {
        Series limit = project.loadShape().flatMap(LoadShape::meteredMax).orElseThrow();
        Series netBaseLoad = project.site().netBaseLoad();
        long length = project.site().meteringSlots();
        return LongStream.range(0, project.horizon().orElseThrow() / length)
                .mapToObj(number -> new Period(number * length, (number + 1) * length))
                .map(slots -> limit.sum(slots).minus(netBaseLoad.sum(slots)))
                .mapToDouble(cap -> cap.doubleValue() * (1 + TOLERANCE))
                .toArray();
    }

    /**
     * Decodes a list. Past the horizon nothing is capped, so that a list too long for it still has a makespan.
     *
     * @param delays slots that each activity waits once its machines and predecessors are ready
     * @return false where the list breaks a link, or the {@link #value} passes {@code longest}
     */
    boolean decode(int[] list, int[] delays, double longest) {
        System.arraycopy(caps, 0, room, 0, caps.length);
        Arrays.fill(machineFree, 0);
        Arrays.fill(finish, Integer.MAX_VALUE);
        makespan = 0;
        double lateness = 0;
        for (int activity : list) {
            int ready = release[activity];
            for (int predecessor : predecessors[activity]) {
                ready = Math.max(ready, finish[predecessor]);
            }
            if (ready == Integer.MAX_VALUE) {
                return false;
            }
            for (int machine : machines[activity]) {
                ready = Math.max(ready, machineFree[machine]);
            }
            place(activity, firstFit(activity, ready + delays[activity]));
            lateness += weights[activity] * (double) Math.max(0, finish[activity] - dates[activity]);
            value = makespan + lateness;
            if (value > longest) {
                return false;
            }
        }
        return true;
    }

    /** The makespan with the weighted lateness. */
    double value() {
        return value;
    }

    Schedule schedule() {
        return Schedule.of(
                new int[finish.length],
                IntStream.range(0, finish.length)
                        .mapToLong(activity -> (long) finish[activity] - duration[activity])
                        .toArray());
    }

    private int firstFit(int activity, int from) {
        int start = from;
        for (int interval = start / intervalLength;
                interval < room.length && interval * intervalLength < start + duration[activity];
                interval++) {
            if (overlap(activity, start, interval) * load[activity] > room[interval]) {
                // Only a start late in this interval overlaps it less.
                start = (interval + 1) * intervalLength - (int) (room[interval] / load[activity]);
            }
        }
        return start;
    }

    private void place(int activity, int start) {
        finish[activity] = start + duration[activity];
        for (int interval = start / intervalLength;
                interval < room.length && interval * intervalLength < finish[activity];
                interval++) {
            room[interval] -= overlap(activity, start, interval) * load[activity];
        }
        for (int machine : machines[activity]) {
            machineFree[machine] = finish[activity];
        }
        makespan = Math.max(makespan, finish[activity]);
    }

    private int overlap(int activity, int start, int interval) {
        int opens = interval * intervalLength;
        return Math.min(start + duration[activity], opens + intervalLength) - Math.max(start, opens);
    }
}
