package org.psplib.energy.benchmarks.sets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Changeover;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;

/** The shop families of PyJobShop's experiments. Each file is a row of numbers that begins with the jobs and the machines. */
final class ShopFamilies {
    private final ProjectBuilder project;
    private final Iterator<String> words;
    private final int jobs;
    private final int machines;

    ShopFamilies(SetFiles files, String family, String name) throws IOException {
        project = Project.builder(family + "_" + name);
        words = List.of(files.text(name + ".txt").strip().split("\\s+")).iterator();
        jobs = next();
        machines = next();
    }

    Project flow() {
        return line(matrix(jobs, machines), OptionalLong.empty(), job -> Optional.empty());
    }

    Project noWait() {
        return line(matrix(jobs, machines), OptionalLong.of(0), job -> Optional.empty());
    }

    /** The sum of the finishes is the tardiness where all is due at 0. */
    Project due(boolean stated) {
        int[] dates = stated ? row(jobs) : new int[jobs];
        project.objective(Objective.minimize(Measure.TARDINESS));
        return line(
                matrix(jobs, machines),
                OptionalLong.empty(),
                job -> Optional.of(new DueDate(dates[job], Rational.ONE)));
    }

    Project setups() {
        Project flow = flow();
        List<Resource> resources = new ArrayList<>();
        for (Resource machine : flow.resources()) {
            int[][] times = matrix(jobs, jobs);
            List<Changeover> rules = IntStream.range(0, jobs * jobs)
                    .filter(cell -> cell / jobs != cell % jobs)
                    .mapToObj(cell -> new Changeover(
                            Optional.of(new Changeover.Families("f" + cell / jobs, "f" + cell % jobs)),
                            times[cell / jobs][cell % jobs],
                            Rational.ZERO))
                    .toList();
            resources.add(machine.withDowntime(new Downtime(Rational.ZERO, Optional.empty(), rules)));
        }
        return flow.toBuilder()
                .resources(resources)
                .activities(IntStream.range(0, flow.size())
                        .mapToObj(index -> flow.activity(index).withFamily(Optional.of("f" + index / machines)))
                        .toList())
                .build();
    }

    Project hybrid() {
        int[] counts = row(machines);
        addMachines("m", Arrays.stream(counts).sum());
        int[][] times = matrix(jobs, machines);
        for (int job = 0; job < jobs; job++) {
            for (int stage = 0, first = 0; stage < machines; first += counts[stage++]) {
                int duration = times[job][stage];
                addStep(
                        job,
                        stage,
                        OptionalLong.empty(),
                        Optional.empty(),
                        IntStream.range(first, first + counts[stage])
                                .mapToObj(machine -> on(duration, machine))
                                .toList());
            }
        }
        return project.build();
    }

    Project parallel() {
        addMachines("m", machines);
        for (int job = 0; job < jobs; job++) {
            int[] times = row(machines);
            project.add(Activity.of(
                    "j" + job,
                    IntStream.range(0, machines)
                            .mapToObj(machine -> on(times[machine], machine))
                            .toList()));
        }
        return project.build();
    }

    Project open() {
        addMachines("m", machines);
        addMachines("part", jobs);
        for (int step = 0; step < jobs * machines; step++) {
            project.add(Activity.of("o" + step, List.of(on(next(), step % machines, machines + step / machines))));
        }
        return project.build();
    }

    /** Here the first two numbers count projects and resources. A successor is written as project:activity. */
    Project portfolio() {
        IntStream.range(0, machines).forEach(resource -> project.add(Resource.renewable("r" + resource, next())));
        Map<String, Integer> indices = new HashMap<>();
        List<Map.Entry<Integer, String>> links = new ArrayList<>();
        for (int part = 1; part <= jobs; part++) {
            int size = next();
            int release = next();
            row(machines);
            for (int activity = 1; activity <= size; activity++) {
                int index = indices.size();
                indices.put(part + ":" + activity, index);
                Mode mode = Mode.of(
                        "only",
                        next(),
                        0,
                        Arrays.stream(row(machines)).asLongStream().toArray());
                project.add(Activity.of("p" + part + "a" + activity, List.of(mode))
                        .withWindow(release, OptionalLong.empty()));
                IntStream.range(0, next()).forEach(successor -> links.add(Map.entry(index, words.next())));
            }
        }
        links.forEach(link ->
                project.add(Link.finishToStart(link.getKey(), Objects.requireNonNull(indices.get(link.getValue())))));
        return project.build();
    }

    private Project line(int[][] times, OptionalLong longestWait, IntFunction<Optional<DueDate>> due) {
        addMachines("m", machines);
        for (int job = 0; job < jobs; job++) {
            for (int stage = 0; stage < machines; stage++) {
                addStep(
                        job,
                        stage,
                        longestWait,
                        stage == machines - 1 ? due.apply(job) : Optional.empty(),
                        List.of(on(times[job][stage], stage)));
            }
        }
        return project.build();
    }

    private void addStep(int job, int stage, OptionalLong longestWait, Optional<DueDate> due, List<Mode> modes) {
        project.add(Activity.of("j" + job + "o" + stage, modes).withDue(due));
        int index = job * machines + stage;
        if (stage > 0) {
            project.add(new Link(index - 1, Anchor.FINISH, index, Anchor.START, 0, longestWait));
        }
    }

    private void addMachines(String prefix, int count) {
        IntStream.range(0, count).forEach(machine -> project.add(Resource.renewable(prefix + machine, 1)));
    }

    private static Mode on(int duration, int... resources) {
        return new Mode(
                "m" + resources[0],
                duration,
                Rational.ZERO,
                Rational.ZERO,
                Arrays.stream(resources)
                        .mapToObj(resource -> new Demand(resource, 1))
                        .toList());
    }

    private int[][] matrix(int rows, int columns) {
        return IntStream.range(0, rows).mapToObj(index -> row(columns)).toArray(int[][]::new);
    }

    private int[] row(int length) {
        return IntStream.range(0, length).map(index -> next()).toArray();
    }

    private int next() {
        return Integer.parseInt(words.next());
    }
}
