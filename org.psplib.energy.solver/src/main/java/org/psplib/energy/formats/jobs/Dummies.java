package org.psplib.energy.formats.jobs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Origin;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;

/**
 * Takes the source and the sink out of a table of jobs. Lags from and to the source, which starts at slot 0, become
 * releases and deadlines, and a lag from the sink to the source becomes the horizon. A first or last job that says more
 * than that stays an activity.
 */
final class Dummies {
    private final List<Job> jobs;
    private final List<Arc> arcs;
    private final int sink;
    private final int first;
    private final int end;

    Dummies(List<Job> jobs, List<Arc> arcs) {
        this.jobs = jobs;
        this.arcs = arcs;
        sink = jobs.size() - 1;
        boolean dropsSource = !jobs.isEmpty()
                && jobs.get(0).isEmpty()
                && arcs.stream().map(Arc::link).allMatch(this::sparesSource);
        first = dropsSource ? 1 : 0;
        boolean dropsSink = sink > 0
                && jobs.get(sink).isEmpty()
                && arcs.stream().map(Arc::link).allMatch(this::sparesSink);
        end = dropsSink ? sink : jobs.size();
    }

    private boolean sparesSource(Link link) {
        return link.to() != 0
                || (!link.isPlain()
                        && link.from() != 0
                        && link.minLag() <= jobs.get(link.from()).duration()
                        && jobs.get(link.from()).duration() - link.minLag() <= Limits.WHOLE_NUMBER);
    }

    private boolean sparesSink(Link link) {
        if (link.from() == sink) {
            return link.to() == 0 && first == 1;
        }
        return link.to() != sink
                || link.isPlain()
                || link.minLag() <= jobs.get(link.from()).duration();
    }

    private boolean isKept(int job) {
        return job >= first && job < end;
    }

    List<Job> keptJobs() {
        return List.copyOf(jobs.subList(first, end));
    }

    /** Between activities, in order of their ends, each once. */
    List<Arc> keptArcs() {
        List<Arc> sorted = arcs.stream()
                .filter(arc -> isKept(arc.link().from()) && isKept(arc.link().to()))
                .sorted(Comparator.comparingInt((Arc arc) -> arc.link().from())
                        .thenComparingInt(arc -> arc.link().to()))
                .toList();
        return IntStream.range(0, sorted.size())
                .filter(index -> index == 0
                        || !sorted.get(index)
                                .link()
                                .equals(sorted.get(index - 1).link()))
                .mapToObj(index -> renumbered(sorted.get(index)))
                .toList();
    }

    private Arc renumbered(Arc arc) {
        Link link = arc.link();
        return new Arc(
                new Link(
                        link.from() - first,
                        link.fromAnchor(),
                        link.to() - first,
                        link.toAnchor(),
                        link.minLag(),
                        link.maxLag()),
                arc.offset());
    }

    /** The activities, with the windows that the dummies gave them. */
    ProjectBuilder project(String name, int firstNumber, Map<String, String> header) {
        long[] releases = new long[jobs.size()];
        Map<Integer, Long> deadlines = new HashMap<>();
        for (Arc arc : arcs) {
            Link link = arc.link();
            if (first == 1 && link.from() == 0) {
                releases[link.to()] = Math.max(releases[link.to()], link.minLag());
            } else if (first == 1 && link.to() == 0) {
                deadlines.merge(link.from(), jobs.get(link.from()).duration() - link.minLag(), Math::min);
            }
        }
        ProjectBuilder project = Project.builder(name);
        List<Integer> dropped = new ArrayList<>();
        for (int job = 0; job < jobs.size(); job++) {
            OptionalLong deadline =
                    deadlines.containsKey(job) ? OptionalLong.of(deadlines.get(job)) : OptionalLong.empty();
            if (isKept(job)) {
                project.add(Activity.of(
                                JobTable.activityName(firstNumber + job),
                                jobs.get(job).modes())
                        .withWindow(releases[job], deadline));
            } else {
                dropped.add(firstNumber + job);
                project.horizon(deadline);
            }
        }
        return project.origin(new Origin(firstNumber + first, dropped, header));
    }
}
