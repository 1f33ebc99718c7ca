package org.psplib.energy.formats.progen;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.formats.jobs.Export;
import org.psplib.energy.formats.jobs.Reduction;
import org.psplib.energy.formats.jobs.TableScope;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Support;

/** Writes single-mode jobs. With durations fixed, every link, window and horizon is a set of start-to-start lags. */
public final class ProgenWriter {
    public static final Support SUPPORT =
            Support.NONE.and(Feature.LAGS, Feature.RELEASES, Feature.DEADLINES, Feature.FIXED_STARTS, Feature.HORIZON);

    private final Reduction reduction;
    private final Project project;
    private final int sink;
    /** For each job, the least lag to each successor. */
    private final List<Map<Integer, Long>> lags;

    private ProgenWriter(Reduction reduction) {
        this.reduction = reduction;
        project = reduction.project();
        sink = project.size() + 1;
        lags = Stream.<Map<Integer, Long>>generate(TreeMap::new)
                .limit(sink + 1L)
                .toList();
    }

    public static Export write(Project project) {
        return new ProgenWriter(Reduction.of(project, TableScope.numbered(SUPPORT))).write();
    }

    private Export write() {
        project.links().forEach(this::addLink);
        addDummies();
        // Other parsers expect a line of capacities, so a project without resources gets one that nothing uses.
        List<Resource> resources =
                project.resources().isEmpty() ? List.of(Resource.renewable("R1", 1)) : project.resources();
        StringBuilder text = new StringBuilder()
                .append(project.size())
                .append('\t')
                .append(resources.size())
                .append("\t0\t0\n");
        for (int job = 0; job <= sink; job++) {
            text.append(job).append("\t1\t").append(lags.get(job).size());
            lags.get(job).keySet().forEach(successor -> text.append('\t').append(successor));
            lags.get(job).values().forEach(lag -> text.append("\t[").append(lag).append(']'));
            text.append('\n');
        }
        for (int job = 0; job <= sink; job++) {
            Mode mode = reduction.modesOf(job).get(0);
            text.append(job).append("\t1\t").append(mode.duration());
            IntStream.range(0, resources.size())
                    .forEach(resource -> text.append('\t').append(mode.demandOn(resource)));
            text.append('\n');
        }
        text.append(resources.stream()
                        .map(resource -> String.valueOf(Reduction.availability(resource)))
                        .collect(Collectors.joining("\t")))
                .append('\n');
        return new Export(text.toString(), reduction.losses());
    }

    private void addLink(Link link) {
        int from = link.from() + 1;
        int to = link.to() + 1;
        long shift = (link.fromAnchor() == Anchor.FINISH ? duration(from) : 0)
                - (link.toAnchor() == Anchor.FINISH ? duration(to) : 0);
        add(from, to, link.minLag() + shift);
        link.maxLag().ifPresent(most -> add(to, from, -(most + shift)));
    }

    /** Only a positive lag stands in for an arc to a dummy: lags of zero may form a cycle. */
    private void addDummies() {
        boolean[] follows = new boolean[sink + 1];
        lags.forEach(successors -> successors.forEach((successor, lag) -> follows[successor] |= lag > 0));
        for (int index = 0; index < project.size(); index++) {
            Activity activity = project.activity(index);
            int job = index + 1;
            if (lags.get(job).values().stream().noneMatch(lag -> lag > 0 && lag >= duration(job))) {
                add(job, sink, duration(job));
            }
            if (!follows[job] || activity.release() > 0) {
                add(0, job, activity.release());
            }
            activity.deadline().ifPresent(deadline -> add(job, 0, duration(job) - deadline));
            activity.fixedStart().ifPresent(start -> {
                add(0, job, start);
                add(job, 0, -start);
            });
        }
        if (project.size() == 0) {
            add(0, sink, 0);
        }
        project.horizon().ifPresent(horizon -> add(sink, 0, -horizon));
    }

    private long duration(int job) {
        return reduction.modesOf(job).get(0).duration();
    }

    private void add(int from, int to, long lag) {
        lags.get(from).merge(to, lag, Math::max);
    }
}
