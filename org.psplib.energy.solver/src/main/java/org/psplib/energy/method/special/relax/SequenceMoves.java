package org.psplib.energy.method.special.relax;

import java.util.SplittableRandom;

/** Proposes random changes to a {@link SequencePlan}. The tasks around a change are pushed aside to make room. */
final class SequenceMoves {
    private static final int LONGEST_BLOCK = 3;
    private static final int SHORT_SHIFT = 3;
    private static final double SHIFT_SHARE = 0.25;
    /** Of the exchanges between two machines, the share that swaps all the rest of their sequences. */
    private static final double TAIL_SHARE = 0.05;

    /** The machines that the last proposal changes; they may be the same. */
    int one;

    int other;

    private final SequenceCosts costs;
    private final SplittableRandom random;

    /** The tasks at the places {@code from} to {@code to - 1} of a sequence, and the slots that they take. */
    private record Block(MachinePlan sequence, int from, int to, int start, int finish) {
        static Block of(MachinePlan sequence, int from, int to) {
            return new Block(sequence, from, to, sequence.starts[from], sequence.finish(to - 1));
        }
    }

    SequenceMoves(SequenceCosts costs, SplittableRandom random) {
        this.costs = costs;
        this.random = random;
    }

    /** Fills the plan's proposed sequences. False where the move drawn is not possible. */
    boolean propose(SequencePlan plan) {
        one = random.nextInt(plan.sequences.length);
        MachinePlan source = plan.sequences[one];
        if (source.size == 0) {
            return false;
        }
        int from = random.nextInt(source.size);
        Block moved = Block.of(source, from, Math.min(source.size, from + blockLength()));
        plan.first.clear();
        plan.second.clear();
        if (random.nextDouble() < SHIFT_SHARE) {
            other = one;
            return shift(plan.first, moved);
        }
        SequenceCosts.Task[] ways = costs.tasks[source.tasks[from].group()];
        int[] machines = costs.machines[ways[random.nextInt(ways.length)].pool()];
        other = machines[random.nextInt(machines.length)];
        MachinePlan target = plan.sequences[other];
        if (one != other && random.nextDouble() < TAIL_SHARE) {
            return swapTails(plan, from);
        }
        Block displaced = blockNear(target, moved);
        return one == other ? swapWithin(plan.first, moved, displaced) : swapBetween(plan, moved, displaced);
    }

    private int blockLength() {
        return random.nextBoolean() ? 1 : 1 + random.nextInt(LONGEST_BLOCK);
    }

    /** Anywhere in the horizon, or near the moved block. It may be empty, and then marks where that one goes. */
    private Block blockNear(MachinePlan target, Block moved) {
        int length = moved.finish() - moved.start();
        int slot = random.nextBoolean()
                ? random.nextInt(costs.model.horizon)
                : moved.start() + random.nextInt(-2 * length, 2 * length + 1);
        int from = target.placeAt(slot);
        int to = Math.min(target.size, from + (random.nextInt(LONGEST_BLOCK) == 0 ? 0 : blockLength()));
        if (from < to) {
            return Block.of(target, from, to);
        }
        int gapStart = from == 0 ? 0 : target.finish(from - 1);
        int gapEnd = from == target.size ? costs.model.horizon : target.starts[from];
        int start = Math.max(gapStart, Math.min(slot, gapEnd - length));
        return new Block(target, from, from, start, Math.min(gapEnd, start + length));
    }

    private boolean shift(MachinePlan result, Block moved) {
        boolean later = random.nextBoolean();
        int longest = random.nextBoolean() ? SHORT_SHIFT : moved.finish() - moved.start();
        int slots = (later ? 1 : -1) * (1 + random.nextInt(longest));
        result.addAll(moved.sequence(), 0, moved.sequence().size);
        for (int place = moved.from(); place < moved.to(); place++) {
            result.starts[place] += slots;
        }
        return result.settle(later);
    }

    private boolean swapWithin(MachinePlan result, Block moved, Block displaced) {
        Block early = moved.to() <= displaced.from() ? moved : displaced;
        Block late = moved.to() <= displaced.from() ? displaced : moved;
        if (early.to() > late.from()) {
            return false;
        }
        MachinePlan held = moved.sequence();
        boolean later = random.nextBoolean();
        result.addAll(held, 0, early.from());
        boolean possible = put(result, late, early, one, later);
        result.addAll(held, early.to(), late.from());
        possible &= put(result, early, late, one, later);
        result.addAll(held, late.to(), held.size);
        return possible && result.settle(later);
    }

    private boolean swapBetween(SequencePlan plan, Block moved, Block displaced) {
        return replace(plan.second, displaced, moved, other) && replace(plan.first, moved, displaced, one);
    }

    private boolean swapTails(SequencePlan plan, int from) {
        MachinePlan source = plan.sequences[one];
        MachinePlan target = plan.sequences[other];
        int place = target.placeAt(source.starts[from]);
        plan.first.addAll(source, 0, from);
        plan.second.addAll(target, 0, place);
        return append(plan.first, new Block(target, place, target.size, 0, 0), 0, one)
                && append(plan.second, Block.of(source, from, source.size), 0, other)
                && plan.first.settle(random.nextBoolean())
                && plan.second.settle(random.nextBoolean());
    }

    private boolean replace(MachinePlan result, Block leaving, Block coming, int machine) {
        boolean later = random.nextBoolean();
        result.addAll(leaving.sequence(), 0, leaving.from());
        boolean possible = put(result, coming, leaving, machine, later);
        result.addAll(leaving.sequence(), leaving.to(), leaving.sequence().size);
        return possible && result.settle(later);
    }

    /** The coming block starts where the leaving one did if tasks are pushed later, and else ends where it did. */
    private boolean put(MachinePlan result, Block coming, Block leaving, int machine, boolean later) {
        return append(
                result, coming, later ? leaving.start() - coming.start() : leaving.finish() - coming.finish(), machine);
    }

    /** False where a task has no mode on this machine. */
    private boolean append(MachinePlan result, Block block, int shift, int machine) {
        for (int place = block.from(); place < block.to(); place++) {
            SequenceCosts.Task[] ways =
                    costs.tasks[block.sequence().tasks[place].group()];
            SequenceCosts.Task chosen = block.sequence().tasks[place];
            int found = 0;
            // Only the first task of a block changes its mode without need.
            boolean keeps = chosen.pool() == costs.poolOf[machine] && place > block.from();
            for (int way = 0; way < ways.length && !keeps; way++) {
                if (ways[way].pool() == costs.poolOf[machine] && (++found == 1 || random.nextInt(found) == 0)) {
                    chosen = ways[way];
                }
            }
            if (!keeps && found == 0) {
                return false;
            }
            result.add(chosen, block.sequence().starts[place] + shift);
        }
        return true;
    }
}
