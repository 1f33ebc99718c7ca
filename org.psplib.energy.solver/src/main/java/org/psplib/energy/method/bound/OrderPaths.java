package org.psplib.energy.method.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.psplib.energy.method.compile.ModeWindows;
import org.psplib.energy.method.compile.ObjectiveTerms;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;

/**
 * Places each order where it costs least at the multipliers' prices, as if it were alone. Each activity keeps one link to a
 * successor, which makes trees that dynamic programming solves exactly. Other links count through the time windows.
 */
final class OrderPaths {
    private final ModeWindows windows;
    private final WorkPrices prices;
    private final int slots;

    /** Each begins with its root, and has every activity before those that lead to it. */
    private final List<List<Node>> trees = new ArrayList<>();

    private final double[] costs;

    /** Part of a mode: it works the open slots {@code from} to {@code to - 1}, counted from its first. */
    private record Piece(WorkPrices.Kind kind, int from, int to) {}

    private record Due(long slot, double weight) {}

    /** A mode. By index into its open slots: when it starts and finishes, for the indices from first to last. */
    @SuppressWarnings("ArrayRecordComponent") // It is read in the innermost loop, and never compared.
    private record Way(List<Piece> pieces, double cost, int[] starts, int[] finishes, int first, int last) {
        int[] times(Anchor anchor) {
            return anchor == Anchor.START ? starts : finishes;
        }
    }

    private static final class Node {
        final List<Way> ways = new ArrayList<>();
        final List<Node> children = new ArrayList<>();
        final List<Due> dues = new ArrayList<>();
        Optional<Link> link = Optional.empty();

        /** By slot: the least cost of its tree if the end that its link is tied to lies no later, and how. */
        double[] least = new double[0];

        long[] choice = new long[0];

        /** The slot at which that is read, once its parent is placed. */
        int readAt;
    }

    OrderPaths(ModeWindows windows, List<List<Mode>> pooledModes, WorkPrices prices, int slots) {
        this.windows = windows;
        this.prices = prices;
        this.slots = slots;
        costs = new double[slots + 1];
        Project project = windows.project();
        List<Node> nodes = IntStream.range(0, project.size())
                .mapToObj(activity -> node(activity, pooledModes.get(activity)))
                .toList();
        Comparator<Integer> byTime =
                Comparator.<Integer>comparingLong(windows::earliestFinish).thenComparing(Comparator.naturalOrder());
        for (Link link : project.links()) {
            Node tail = nodes.get(link.from());
            if (tail.link.isEmpty() && byTime.compare(link.from(), link.to()) < 0 && link.minLag() >= 0) {
                tail.link = Optional.of(link);
                nodes.get(link.to()).children.add(tail);
            }
        }
        for (Order order : project.orders()) {
            order.due()
                    .ifPresent(due -> nodes.get(Collections.max(order.activities(), byTime))
                            .dues
                            .add(weighed(due)));
        }
        List<Node> lenders = new ArrayList<>();
        nodes.stream().filter(node -> node.link.isEmpty()).forEach(root -> addTree(root, lenders));
    }

    /** The sum of the orders' least costs; infinite where one fits nowhere. Their work is booked. */
    double place() {
        double sum = 0;
        for (List<Node> tree : trees) {
            for (int next = tree.size() - 1; next >= 0; next--) {
                fill(tree.get(next));
            }
            sum += tree.get(0).least[slots];
            if (!Double.isFinite(sum)) {
                return Double.POSITIVE_INFINITY;
            }
            tree.get(0).readAt = slots;
            tree.forEach(this::book);
        }
        return sum;
    }

    /** No less than the sum of the sizes of the terms that need no multiplier. */
    double magnitude() {
        return trees.stream()
                .flatMap(List::stream)
                .mapToDouble(node -> node.ways.stream()
                                .mapToDouble(way -> Math.abs(way.cost))
                                .sum()
                        + node.dues.stream()
                                .mapToDouble(due -> due.weight * (double) Math.max(0, slots - due.slot))
                                .sum())
                .sum();
    }

    private void fill(Node node) {
        double[] least = node.least;
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int number = 0; number < node.ways.size(); number++) {
            Way way = node.ways.get(number);
            int[] moments = way.times(node.link.map(Link::fromAnchor).orElse(Anchor.FINISH));
            priceStarts(node, way);
            for (int index = way.first; index <= way.last; index++) {
                if (way.finishes[index] >= 0 && costs[index] < least[moments[index]]) {
                    least[moments[index]] = costs[index];
                    node.choice[moments[index]] = (long) number << Integer.SIZE | index;
                }
            }
        }
        for (int moment = 1; moment <= slots; moment++) {
            if (least[moment - 1] <= least[moment]) {
                least[moment] = least[moment - 1];
                node.choice[moment] = node.choice[moment - 1];
            }
        }
    }

    private void priceStarts(Node node, Way way) {
        Arrays.fill(costs, way.first, way.last + 1, way.cost);
        for (Piece piece : way.pieces) {
            double[] before = piece.kind.before;
            for (int index = way.first; index <= way.last; index++) {
                costs[index] += before[index + piece.to] - before[index + piece.from];
            }
        }
        for (Due due : node.dues) {
            for (int index = way.first; index <= way.last; index++) {
                costs[index] += due.weight * (double) Math.max(0, way.finishes[index] - due.slot);
            }
        }
        for (Node child : node.children) {
            int[] moments = way.times(child.link.orElseThrow().toAnchor());
            long lag = child.link.orElseThrow().minLag();
            for (int index = way.first; index <= way.last; index++) {
                costs[index] +=
                        moments[index] < lag ? Double.POSITIVE_INFINITY : child.least[(int) (moments[index] - lag)];
            }
        }
    }

    private void book(Node node) {
        Way way = node.ways.get((int) (node.choice[node.readAt] >> Integer.SIZE));
        int index = (int) node.choice[node.readAt];
        way.pieces.forEach(piece -> prices.work(piece.kind, index + piece.from, index + piece.to));
        for (Node child : node.children) {
            Link link = child.link.orElseThrow();
            child.readAt = (int) (way.times(link.toAnchor())[index] - link.minLag());
        }
    }

    /** Trees share their tables, which keeps those in the processor's cache. */
    private void addTree(Node root, List<Node> lenders) {
        List<Node> tree = new ArrayList<>(List.of(root));
        for (int next = 0; next < tree.size(); next++) {
            Node node = tree.get(next);
            tree.addAll(node.children);
            if (next == lenders.size()) {
                lenders.add(node);
                node.least = new double[slots + 1];
                node.choice = new long[slots + 1];
            }
            node.least = lenders.get(next).least;
            node.choice = lenders.get(next).choice;
        }
        trees.add(tree);
    }

    private Node node(int activity, List<Mode> modes) {
        Node node = new Node();
        windows.project().activity(activity).due().ifPresent(due -> node.dues.add(weighed(due)));
        modes.stream()
                .map(mode -> way(activity, mode))
                .filter(way -> way.first <= way.last)
                .forEach(node.ways::add);
        return node;
    }

    /** A start that a break forbids has a negative finish. */
    private Way way(int activity, Mode mode) {
        int duration = (int) mode.duration();
        List<Piece> pieces = mode.loads().steps().stream()
                .filter(step -> duration > 0)
                .map(step -> new Piece(prices.kindOf(mode.demands(), step.value()), (int) step.from(), (int)
                        mode.loads().changeAfter(step.from()).orElse(duration)))
                .toList();
        int[] starts = duration == 0 ? IntStream.rangeClosed(0, slots).toArray() : pieces.get(0).kind.open;
        int[] finishes = new int[starts.length];
        boolean pauses = windows.project().activity(activity).pauses();
        long earliest = windows.earliestStart(activity, mode);
        long latest = windows.latestStart(activity, mode);
        int first = starts.length;
        int last = -1;
        for (int index = 0; index + Math.max(1, duration) <= starts.length && starts[index] <= latest; index++) {
            int finish = duration == 0 ? starts[index] : starts[index + duration - 1] + 1;
            finishes[index] = pauses || finish - starts[index] == duration ? finish : -1;
            if (starts[index] >= earliest && finish <= windows.latestFinish(activity)) {
                first = Math.min(first, index);
                last = index;
            }
        }
        Objective objective = windows.project().objective();
        // The energy of work that takes time is priced in its slots.
        Rational cost = mode.cost()
                .times(objective.weight(Measure.COST))
                .plus(duration == 0 ? mode.energy().times(objective.weight(Measure.ENERGY)) : Rational.ZERO);
        return new Way(pieces, cost.doubleValue(), starts, finishes, first, last);
    }

    private Due weighed(DueDate due) {
        return new Due(
                due.time(),
                due.weight()
                        .times(ObjectiveTerms.perSlot(windows.project(), Measure.TARDINESS))
                        .doubleValue());
    }
}
