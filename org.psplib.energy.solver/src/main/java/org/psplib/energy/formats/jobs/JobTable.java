package org.psplib.energy.formats.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.psplib.energy.analysis.Cycles;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.SourceMap;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;

/** Collects what a reader finds, and makes the project of it, without the dummy source and sink. */
public final class JobTable {
    /** With these, a file that is too large is refused before it fills a heap of 256 MB. */
    private static final int MOST_MODES = 300_000;

    private static final int MOST_DEMANDS = 1_500_000;
    private static final int MOST_ERRORS = 100;

    private final BenchmarkText source;
    private final int firstNumber;
    private final List<Job> jobs = new ArrayList<>();
    private final List<Arc> arcs = new ArrayList<>();
    private final List<Resource> resources = new ArrayList<>();
    private final List<Integer> resourceOffsets = new ArrayList<>();
    private int modeCount;
    private long demandCount;

    /** The file calls its first job {@code firstNumber}. */
    public JobTable(BenchmarkText source, int firstNumber) {
        this.source = source;
        this.firstNumber = firstNumber;
    }

    public static String activityName(int number) {
        return "j" + number;
    }

    /** For an index from 0. */
    public static String modeName(int index) {
        return "m" + (index + 1);
    }

    /** Makes a mode and counts it against the limits. */
    public Mode mode(int index, long duration, long energy, long[] demands, int offset) throws InputException {
        List<Demand> used = new ArrayList<>();
        for (int resource = 0; resource < demands.length; resource++) {
            if (demands[resource] > 0) {
                used.add(new Demand(resource, demands[resource]));
            }
        }
        demandCount += used.size();
        if (++modeCount > MOST_MODES || demandCount > MOST_DEMANDS) {
            throw source.error(
                    offset,
                    "too-large",
                    "The file is past the limit of " + MOST_MODES + " modes and " + MOST_DEMANDS
                            + " demands in all. Split the project.");
        }
        return new Mode(
                modeName(index), duration, energy == 0 ? Rational.ZERO : Rational.of(energy), Rational.ZERO, used);
    }

    public void add(Job job) {
        jobs.add(job);
    }

    public void add(Link link, int offset) throws InputException {
        if (arcs.size() == Limits.LINKS) {
            throw source.error(
                    offset,
                    "too-large",
                    "The file is past the limit of " + Limits.LINKS + " links. Split the project.");
        }
        arcs.add(new Arc(link, offset));
    }

    /** Puts these in place of the links that join the same jobs in the same direction. */
    public void replaceLinks(List<Arc> others) throws InputException {
        Set<List<Integer>> ends = others.stream().map(JobTable::endsOf).collect(Collectors.toSet());
        arcs.removeIf(arc -> !ends.isEmpty() && ends.contains(endsOf(arc)));
        for (Arc arc : others) {
            add(arc.link(), arc.offset());
        }
    }

    private static List<Integer> endsOf(Arc arc) {
        return List.of(arc.link().from(), arc.link().to());
    }

    public void add(Resource resource, int offset) {
        resources.add(resource);
        resourceOffsets.add(offset);
    }

    /** The project, minimising makespan. A cycle of precedence is an error at each of its links. */
    public LoadedProject load(String name, Map<String, String> header, List<Diagnostic> warnings)
            throws InputException {
        Dummies dummies = new Dummies(jobs, arcs);
        List<Job> kept = dummies.keptJobs();
        List<Arc> links = dummies.keptArcs();
        if (kept.size() > Limits.ACTIVITIES) {
            throw source.error(
                    kept.get(Limits.ACTIVITIES).offset(),
                    "too-large",
                    "The file is past the limit of " + Limits.ACTIVITIES + " activities. Split the project.");
        }
        Project project = dummies.project(name, firstNumber, header)
                .links(links.stream().map(Arc::link).toList())
                .resources(resources)
                .build();
        int[] linkOffsets = links.stream().mapToInt(Arc::offset).toArray();
        List<Diagnostic> cycles = Cycles.of(project).stream()
                .limit(MOST_ERRORS)
                .flatMap(cycle -> {
                    String message = cycle.messageIn(project);
                    return cycle.links().stream()
                            .limit(cycle.links().size() > MOST_ERRORS ? 1 : MOST_ERRORS)
                            .map(link -> Diagnostic.error(source.at(linkOffsets[link]), "cycle", message));
                })
                .limit(MOST_ERRORS)
                .toList();
        if (!cycles.isEmpty()) {
            throw new InputException(cycles);
        }
        return new LoadedProject(project, sourceMap(source, kept, linkOffsets, resourceOffsets), warnings);
    }

    private static SourceMap sourceMap(BenchmarkText source, List<Job> jobs, int[] links, List<Integer> resources) {
        return part -> switch (part.kind()) {
            case ACTIVITY, RELEASE, DEADLINE, FIXED ->
                source.at(jobs.get(part.index()).offset());
            case MODE -> source.at(jobs.get(part.index()).modeOffsets().get(part.mode()));
            case LINK, MAX_LAG -> source.at(links[part.index()]);
            case CAPACITY, BUDGET -> source.at(resources.get(part.index()));
            default -> Location.ofFile(source.file());
        };
    }
}
