package org.psplib.energy.dsl.ui.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.GreedySwitchType;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.IElkProgressMonitor;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Project;
import org.psplib.energy.report.chart.Box;

/** Where ELK's layered algorithm puts the activities and links of a network, by their indices. */
record NetworkLayout(
        Shape shape, double width, double height, Map<Integer, Box> nodes, Map<Integer, List<Double>> routes) {
    /** Beyond these, a layout takes too long to follow typing, and no one could read it. */
    static final int MOST_ACTIVITIES = 1200;

    private static final int MOST_LINKS = 3000;
    /** ELK adds a node to a link for each layer that it crosses. */
    private static final int MOST_CROSSED_LAYERS = 15_000;

    private static final int MANY_LINKS = 300;
    private static final double NODE_HEIGHT = 36;

    /** All that a layout depends on: the widths of the activities shown, and the two ends of each link shown. */
    record Shape(Map<Integer, Integer> widths, Map<Integer, List<Integer>> ends, boolean downward) {
        /** Of a network that is too large, cycles and the critical path come first. */
        static Shape of(Network network, boolean downward) {
            Project project = network.project();
            Map<Integer, Integer> widths = new TreeMap<>();
            IntStream.range(0, project.size())
                    .boxed()
                    .sorted(Comparator.comparing(network::ofActivity).reversed())
                    .limit(MOST_ACTIVITIES)
                    .forEach(activity -> widths.put(
                            activity, widthFor(project.activity(activity).name(), network.duration(activity))));
            List<Link> links = project.links();
            List<Integer> inside = IntStream.range(0, links.size())
                    .filter(link -> widths.containsKey(links.get(link).from())
                            && widths.containsKey(links.get(link).to()))
                    .boxed()
                    .toList();
            int[] layer =
                    layersOf(project.size(), inside.stream().map(links::get).toList());
            ToIntFunction<Integer> span = link ->
                    Math.abs(layer[links.get(link).to()] - layer[links.get(link).from()]);
            Map<Integer, List<Integer>> ends = new TreeMap<>();
            int crossed = 0;
            for (int link : inside.stream()
                    .sorted(Comparator.comparing(network::ofLink).reversed().thenComparingInt(span))
                    .limit(MOST_LINKS)
                    .toList()) {
                if (crossed + span.applyAsInt(link) <= MOST_CROSSED_LAYERS) {
                    crossed += span.applyAsInt(link);
                    ends.put(
                            link,
                            List.of(links.get(link).from(), links.get(link).to()));
                }
            }
            return new Shape(widths, ends, downward);
        }

        /** About the layers that ELK will choose: those of a search in depth that skips the links that close a cycle. */
        private static int[] layersOf(int activities, List<Link> links) {
            Map<Integer, List<Link>> into = links.stream().collect(Collectors.groupingBy(Link::to));
            int[] layer = new int[activities];
            into.keySet().forEach(activity -> layerOf(activity, into, layer));
            return layer;
        }

        private static int layerOf(int activity, Map<Integer, List<Link>> into, int[] layer) {
            if (layer[activity] == 0) {
                layer[activity] = 1;
                for (Link link : into.getOrDefault(activity, List.of())) {
                    layer[activity] = Math.max(layer[activity], 1 + layerOf(link.from(), into, layer));
                }
            }
            return layer[activity];
        }

        private static int widthFor(String name, String duration) {
            return Math.min(200, 16 + Math.max(8 * name.length(), 7 * duration.length()));
        }
    }

    /** Slow for a large graph. Throws OperationCanceledException once the monitor is cancelled. */
    static NetworkLayout of(Shape shape, IProgressMonitor monitor) {
        LayoutMetaDataService.getInstance(NetworkLayout.class.getClassLoader());
        ElkNode graph = ElkGraphUtil.createGraph();
        configure(graph, shape);
        Map<Integer, ElkNode> nodes = new TreeMap<>();
        shape.widths().forEach((activity, width) -> {
            ElkNode node = ElkGraphUtil.createNode(graph);
            node.setDimensions(width, NODE_HEIGHT);
            nodes.put(activity, node);
        });
        Map<Integer, ElkEdge> edges = new TreeMap<>();
        shape.ends()
                .forEach((link, ends) ->
                        edges.put(link, ElkGraphUtil.createSimpleEdge(nodes.get(ends.get(0)), nodes.get(ends.get(1)))));
        new LayeredLayoutProvider().layout(graph, new Cancellable(monitor));
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
        Map<Integer, Box> boxes = new TreeMap<>();
        nodes.forEach((activity, node) ->
                boxes.put(activity, new Box(node.getX(), node.getY(), node.getWidth(), node.getHeight())));
        Map<Integer, List<Double>> routes = new TreeMap<>();
        edges.forEach((link, edge) -> edge.getSections().forEach(section -> routes.put(link, pointsOf(section))));
        return new NetworkLayout(shape, graph.getWidth(), graph.getHeight(), boxes, routes);
    }

    private static void configure(ElkNode graph, Shape shape) {
        graph.setProperty(LayeredOptions.DIRECTION, shape.downward() ? Direction.DOWN : Direction.RIGHT);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.GREEDY_MODEL_ORDER);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 16.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 6.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 28.0);
        if (shape.ends().size() > MANY_LINKS) {
            graph.setProperty(LayeredOptions.THOROUGHNESS, 1);
            graph.setProperty(LayeredOptions.CROSSING_MINIMIZATION_GREEDY_SWITCH_TYPE, GreedySwitchType.OFF);
        }
    }

    private static List<Double> pointsOf(ElkEdgeSection section) {
        List<Double> points = new ArrayList<>(List.of(section.getStartX(), section.getStartY()));
        section.getBendPoints().forEach(bend -> points.addAll(List.of(bend.getX(), bend.getY())));
        points.addAll(List.of(section.getEndX(), section.getEndY()));
        return points;
    }

    /** Lets ELK see Eclipse's cancellation. */
    private static final class Cancellable extends NullElkProgressMonitor {
        private final IProgressMonitor monitor;

        Cancellable(IProgressMonitor monitor) {
            this.monitor = monitor;
        }

        @Override
        public boolean isCanceled() {
            return monitor.isCanceled();
        }

        @Override
        public IElkProgressMonitor subTask(float work) {
            return this;
        }
    }
}
