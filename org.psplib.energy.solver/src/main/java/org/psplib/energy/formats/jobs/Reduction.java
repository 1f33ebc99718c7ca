package org.psplib.energy.formats.jobs;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;

/** A project cut down to what a format holds, with each loss named. */
public record Reduction(Project project, List<String> losses) {
    public static Reduction of(Project project, TableScope scope) {
        return new Reducer(project, scope).reduce();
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

    /** What an energy column shows: the nearest whole number, or 0 for an energy that is too large for it. */
    public static Rational wholeEnergy(Rational energy) {
        return energy.compareTo(Rational.of(Limits.WHOLE_NUMBER)) > 0
                ? Rational.ZERO
                : new Rational(energy.plus(Rational.of(1, 2)).floor(), BigInteger.ONE);
    }

    /** The sentence for a feature of the project that a format does not hold. */
    public static String lossOf(Feature feature, Project project) {
        return "The format has no place for " + feature.describeIn(project) + ".";
    }

    /** The capacity of a resource that has one, else its budget. */
    public static long availability(Resource resource) {
        return resource.capacity()
                .map(capacity -> capacity.at(0).longValueExact())
                .orElseGet(() -> resource.budget().orElseThrow());
    }
}
