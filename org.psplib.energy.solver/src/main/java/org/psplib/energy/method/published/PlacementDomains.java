package org.psplib.energy.method.published;

import java.util.Arrays;
import org.psplib.energy.analysis.TemporalNetwork;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.model.Activity;

/** What each activity can be given in Torrent-Fontbona's methods: a mode, and a start inside its time window. */
final class PlacementDomains {
    private final Instance instance;
    private final int[] earliest;
    private final long[] latestStart;
    private final long[] latestFinish;

    PlacementDomains(Instance instance, int horizon) {
        this.instance = instance;
        TemporalNetwork network = TemporalNetwork.of(instance.project);
        TemporalNetwork.Latest latest = network.latest(horizon);
        earliest = new int[instance.size];
        latestStart = new long[instance.size];
        latestFinish = new long[instance.size];
        for (int index = 0; index < instance.size; index++) {
            Activity activity = instance.project.activity(index);
            earliest[index] = (int)
                    Math.max(network.earliestStart(index), activity.fixedStart().orElse(0));
            latestStart[index] =
                    Math.min(latest.start(index), activity.fixedStart().orElse(horizon));
            latestFinish[index] = Math.min(
                    latest.finish(index), Math.min(horizon, activity.deadline().orElse(horizon)));
        }
    }

    int earliest(int activity) {
        return earliest[activity];
    }

    int starts(int activity, int mode) {
        long last = Math.min(latestStart[activity], latestFinish[activity] - instance.duration[mode]);
        return (int) Math.max(0, last - earliest[activity] + 1);
    }

    /** The usable modes that have a start. */
    int[] modes(int activity) {
        return Arrays.stream(instance.usableModes[activity])
                .filter(mode -> starts(activity, mode) > 0)
                .toArray();
    }

    long count(int activity) {
        return Arrays.stream(modes(activity))
                .mapToLong(mode -> starts(activity, mode))
                .sum();
    }
}
