package org.psplib.energy.formats.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.model.Project;

/** One small project, by hand, in each layout. */
final class Samples {
    static final String PSPLIB = """
            ************************************************************************
            projects                      :  1
            jobs (incl. supersource/sink ):  5
            horizon                       :  2
            RESOURCES
              - renewable                 :  1   R
              - nonrenewable              :  1   N
              - doubly constrained        :  1   D
            ************************************************************************
            PRECEDENCE RELATIONS:
            jobnr. #modes #successors successors
            1 1 2 2 3
            2 2 1 4
            3 1 1 4
            4 1 1 5
            5 1 0
            ************************************************************************
            REQUESTS/DURATIONS:
            jobnr. mode duration R 1 N 1 D 1
            ------------------------------------------------------------------------
            1 1 0 0 0 0
            2 1 3 2 4 1
              2 2 3 7 1
            3 1 4 1 2 2
            4 1 5 2 3 0
            5 1 0 0 0 0
            ************************************************************************
            RESOURCEAVAILABILITIES:
            R 1 N 1 D 1
            3 11 6
            ************************************************************************
            """;

    static final String PATTERSON = """
            5 2
            3 6
            0 0 0 2 2 3
            3 2 1 1 4
            4 1 2 1 4
            5 2 0 1 5
            0 0 0 0
            """;

    static final String PROGEN = """
            3 1 0 0
            0 1 2 1 2 [0] [2]
            1 1 1 3 [3]
            2 1 1 3 [1]
            3 1 3 1 4 0 [-6] [5] [-9]
            4 1 0
            0 1 0 0
            1 1 3 2
            2 1 4 1
            3 1 5 2
            4 1 0 0
            3
            """;

    private Samples() {}

    static LoadedProject load(String text) throws InputException {
        return BenchmarkFiles.parse(Path.of("sample.txt"), text, Optional.empty());
    }

    static String withEnergy() throws InputException {
        Project project = BenchmarkFiles.parse(Path.of("sample.txt"), PSPLIB, Optional.of("N1"))
                .project();
        return BenchmarkFormat.MM
                .write(project.toBuilder()
                        .title(Optional.of("A \"title\""))
                        .horizon(OptionalLong.of(30))
                        .build())
                .text();
    }

    static List<String> all() throws InputException {
        return List.of(PSPLIB, PATTERSON, PROGEN, withEnergy());
    }
}
