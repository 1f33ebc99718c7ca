package org.psplib.energy.method.special.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.psplib.energy.method.compile.IntegerScale;
import org.psplib.energy.method.compile.ModeWindows;
import org.psplib.energy.method.compile.ObjectiveTerms;
import org.psplib.energy.method.compile.ScaledLoads;
import org.psplib.energy.method.compile.WholeBill;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;

/** Every mode of every activity with its cost at each start, and the room that is left for them, in whole numbers. */
final class PlacementCosts {
    private static final long UNLIMITED = Long.MAX_VALUE / 4;

    private final List<List<PricedMode>> byActivity = new ArrayList<>();
    /** By resource, with the energy budget as the last one. */
    private final long[][] room;

    private final long[] budget;
    /** The least time from each start (even) or finish (odd) to each other. */
    private final long[][] distance;

    PlacementCosts(
            ModeWindows modeWindows, ScaledLoads loads, WholeBill bill, IntegerScale money, IntegerScale energy) {
        Project project = modeWindows.project();
        int horizon = (int) project.horizon().orElseThrow();
        int count = project.resources().size();
        room = new long[count + 1][horizon];
        budget = new long[count + 1];
        for (int index = 0; index < count; index++) {
            Resource resource = project.resources().get(index);
            Series capacity = resource.capacity().orElse(Series.constant(UNLIMITED));
            Arrays.setAll(room[index], slot -> capacity.at(slot).longValueExact());
            budget[index] = resource.budget().orElse(UNLIMITED);
        }
        Arrays.fill(room[count], UNLIMITED);
        budget[count] = project.energyBudget().map(energy::floor).orElse(UNLIMITED);
        for (int activity = 0; activity < project.size(); activity++) {
            List<PricedMode> priced = new ArrayList<>();
            for (int index : modeWindows.modeIndices(activity)) {
                Mode mode = project.activity(activity).modes().get(index);
                int first = (int) modeWindows.earliestStart(activity, mode);
                int last = (int) modeWindows.latestStart(activity, mode);
                boolean counted = project.energyBudget().isPresent();
                priced.add(new PricedMode(
                        activity,
                        index,
                        (int) mode.duration(),
                        loads.low(mode),
                        first,
                        last,
                        costs(mode, loads.low(mode), money.floor(ObjectiveTerms.valueOf(project, mode)), last, bill),
                        IntStream.concat(
                                        mode.demands().stream().mapToInt(Demand::resource),
                                        counted ? IntStream.of(count) : IntStream.empty())
                                .toArray(),
                        LongStream.concat(
                                        mode.demands().stream().mapToLong(Demand::amount),
                                        LongStream.of(energy.floor(mode.energy())))
                                .toArray()));
            }
            byActivity.add(priced);
        }
        distance = distances(project);
    }

    List<PricedMode> of(int activity) {
        return byActivity.get(activity);
    }

    boolean fits(PricedMode mode, int start) {
        for (int i = 0; i < mode.resources().length; i++) {
            long amount = mode.amounts()[i];
            if (amount > budget[mode.resources()[i]]) {
                return false;
            }
            long[] left = room[mode.resources()[i]];
            for (int slot = start; slot < start + mode.duration(); slot++) {
                if (amount > left[slot]) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Takes the room that a mode needs, or with {@code times} -1 gives it back. */
    void occupy(PricedMode mode, int start, int times) {
        for (int i = 0; i < mode.resources().length; i++) {
            long amount = times * mode.amounts()[i];
            budget[mode.resources()[i]] -= amount;
            for (int slot = start; slot < start + mode.duration(); slot++) {
                room[mode.resources()[i]][slot] -= amount;
            }
        }
    }

    /** The least by which the links make the second start after the first. */
    long leastLag(PricedMode first, PricedMode second) {
        long[] fromStart = distance[2 * first.activity()];
        long[] fromFinish = distance[2 * first.activity() + 1];
        int start = 2 * second.activity();
        return Math.max(
                Math.max(fromStart[start], fromStart[start + 1] - second.duration()),
                first.duration() + Math.max(fromFinish[start], fromFinish[start + 1] - second.duration()));
    }

    private static long[] costs(Mode mode, long load, long fixed, int last, WholeBill bill) {
        long[] before = new long[last + (int) mode.duration() + 1];
        for (int slot = 1; slot < before.length; slot++) {
            before[slot] = before[slot - 1] + bill.price(slot - 1) * load;
        }
        return IntStream.rangeClosed(0, last)
                .mapToLong(start -> fixed + before[start + (int) mode.duration()] - before[start])
                .toArray();
    }

    private long[][] distances(Project project) {
        long[][] least = new long[2 * project.size()][2 * project.size()];
        Arrays.stream(least).forEach(row -> Arrays.fill(row, -UNLIMITED));
        for (int activity = 0; activity < project.size(); activity++) {
            least[2 * activity][2 * activity + 1] =
                    of(activity).stream().mapToLong(PricedMode::duration).min().orElseThrow();
            least[2 * activity + 1][2 * activity] =
                    -of(activity).stream().mapToLong(PricedMode::duration).max().orElseThrow();
        }
        for (Link link : project.links()) {
            int from = 2 * link.from() + (link.fromAnchor() == Anchor.START ? 0 : 1);
            int to = 2 * link.to() + (link.toAnchor() == Anchor.START ? 0 : 1);
            least[from][to] = Math.max(least[from][to], link.minLag());
            least[to][from] = Math.max(least[to][from], -link.maxLag().orElse(UNLIMITED));
        }
        for (int via = 0; via < least.length; via++) {
            for (long[] row : least) {
                for (int to = 0; to < least.length && row[via] > -UNLIMITED; to++) {
                    if (least[via][to] > -UNLIMITED) {
                        row[to] = Math.max(row[to], row[via] + least[via][to]);
                    }
                }
            }
        }
        return least;
    }
}
