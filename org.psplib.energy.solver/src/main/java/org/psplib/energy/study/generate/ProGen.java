package org.psplib.energy.study.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.analysis.EnergyLevels;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;

/** Random projects in the manner of ProGen, with PSPLIB's durations and demands of 1 to 10. */
public final class ProGen {
    private static final int LARGEST_DRAW = 10;

    private ProGen() {}

    /**
     * The same name, design and seed give the same project on every platform.
     *
     * @throws IllegalArgumentException where no network of this size and complexity is found
     */
    public static Project generate(String name, Design design, long seed) {
        Random random = Seeds.random(seed);
        long arcs = Indicators.arcsFor(design.complexity(), design.activities());
        ArcGraph graph = RandomNetwork.withArcs(design.activities(), arcs, random)
                .orElseThrow(() -> new IllegalArgumentException("No network of " + design.activities()
                        + " activities with NC " + design.complexity() + " was found. "
                        + (arcs <= design.activities() * 1.25 + 2 ? "Raise NC." : "Lower NC, or add activities.")));
        // Whole capacities can blur RS. Of several draws, the first that shows it again is taken.
        int draws = Math.max(1, Math.min(200, 10_000 / design.activities()));
        Project project = draw(name, design, graph, random);
        while (--draws > 0 && !showsStrength(project, design)) {
            project = draw(name, design, graph, random);
        }
        return project;
    }

    private static boolean showsStrength(Project project, Design design) {
        return Indicators.of(project).renewable().orElseThrow().designStrength().equals(design.strength());
    }

    private static Project draw(String name, Design design, ArcGraph graph, Random random) {
        ProjectBuilder builder = Project.builder(name)
                .links(graph.links())
                .objective(design.energy() ? Objective.EFFICIENCY : Objective.MAKESPAN);
        long[][] demands = demands(design, random);
        for (int activity = 0; activity < design.activities(); activity++) {
            builder.add(Activity.of("j" + (activity + 2), modes(design, demands[activity], random)));
        }
        IntStream.range(0, design.resources()).forEach(resource -> builder.add(Resource.renewable("R", 0)));
        Project unlimited = builder.build();
        return builder.resources(IntStream.range(0, design.resources())
                        .mapToObj(resource -> Resource.renewable(
                                "R" + (resource + 1),
                                DemandRange.perSlot(unlimited, graph, resource).at(design.strength())))
                        .toList())
                .build();
    }

    private static List<Mode> modes(Design design, long[] demands, Random random) {
        int duration = 1 + random.nextInt(LARGEST_DRAW);
        Rational energy = Rational.of(1 + random.nextInt(LARGEST_DRAW));
        if (!design.energy()) {
            return List.of(Mode.of("m1", duration, 0, demands));
        }
        List<Mode> modes = new ArrayList<>();
        for (Rational share : EnergyLevels.LIBRARY) {
            EnergyLevels.Level level = EnergyLevels.at(share, duration, energy, true);
            modes.add(Mode.of(
                    "m" + (modes.size() + 1), level.duration(), level.energy().longValueExact(), demands));
        }
        return modes;
    }

    /** Every activity uses one resource before any uses a second. */
    private static long[][] demands(Design design, Random random) {
        int resources = design.resources();
        List<Integer> first = new ArrayList<>();
        List<Integer> further = new ArrayList<>();
        for (int activity = 0; activity < design.activities(); activity++) {
            int chosen = random.nextInt(resources);
            for (int resource = 0; resource < resources; resource++) {
                (resource == chosen ? first : further).add(activity * resources + resource);
            }
        }
        Collections.shuffle(first, random);
        Collections.shuffle(further, random);
        long[][] demands = new long[design.activities()][resources];
        Stream.concat(first.stream(), further.stream())
                .limit(Indicators.rounded(design.factor().times((long) design.activities() * resources)))
                .forEachOrdered(
                        cell -> demands[cell / resources][cell % resources] = 1L + random.nextInt(LARGEST_DRAW));
        return demands;
    }
}
