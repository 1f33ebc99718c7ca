package org.psplib.energy.formats.jobs;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;

/** A project cut down to what a format holds, with each loss named. */
public record Reduction(Project project, List<String> losses) {
    public static Reduction of(Project project, Set<FormatFeature> held) {
        return new Reducer(project, held).reduce();
    }

    /** For each job from the source, at index 0, to the sink: the indices of its successors, ascending. */
    public List<List<Integer>> successors() {
        int sink = project.size() + 1;
        List<Set<Integer>> successors =
                Stream.<Set<Integer>>generate(TreeSet::new).limit(sink + 1L).toList();
        boolean[] follows = new boolean[sink];
        for (Link link : project.links()) {
            successors.get(link.from() + 1).add(link.to() + 1);
            follows[link.to() + 1] = true;
        }
        for (int job = 1; job < sink; job++) {
            if (!follows[job]) {
                successors.get(0).add(job);
            }
        }
        successors.subList(0, sink).stream().filter(Set::isEmpty).forEach(none -> none.add(sink));
        return successors.stream().map(List::copyOf).toList();
    }

    /** The modes of a job, the dummies included. */
    public List<Mode> modesOf(int job) {
        return job == 0 || job > project.size()
                ? List.of(Mode.of(JobTable.modeName(0), 0, 0))
                : project.activity(job - 1).modes();
    }

    /** The capacity of a resource that has one, else its budget. */
    public static long availability(Resource resource) {
        return resource.capacity()
                .map(capacity -> capacity.at(0).longValueExact())
                .orElseGet(() -> resource.budget().orElseThrow());
    }
}
