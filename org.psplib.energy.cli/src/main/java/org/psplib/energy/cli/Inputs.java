package org.psplib.energy.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;

/** The files that a command reads. No output replaces one of them, under any of its names, even with {@code --force}. */
final class Inputs {
    static final Inputs NONE = new Inputs(List.of(), List.of());

    private final List<Path> projects;
    private final List<Path> others;
    /** Found only when an output exists already, because it takes parsing each project. */
    private @Nullable Set<Object> identities;

    private Inputs(List<Path> projects, List<Path> others) {
        this.projects = projects;
        this.others = others;
    }

    /** The project files, with what they import and the tables that they read. */
    static Inputs ofProjects(Collection<Path> files) {
        return new Inputs(List.copyOf(files), List.of());
    }

    /** With further files that refer to no others. */
    Inputs and(Collection<Path> files) {
        return new Inputs(
                projects, Stream.concat(others.stream(), files.stream()).toList());
    }

    void requireNotAmong(Path output) throws InputException {
        if (Files.isRegularFile(output)
                && identityOf(output).filter(identities()::contains).isPresent()) {
            throw new InputException(
                    Location.ofFile(output.toString()),
                    "own-input",
                    "This file is an input of the command, and would be overwritten. Name another output.");
        }
    }

    private Set<Object> identities() {
        if (identities == null) {
            identities = Stream.concat(others.stream(), projects.stream().flatMap(Inputs::withDependencies))
                    .flatMap(file -> identityOf(file).stream())
                    .collect(Collectors.toSet());
        }
        return identities;
    }

    private static Stream<Path> withDependencies(Path project) {
        try {
            return ProjectFiles.withDependencies(project).stream();
        } catch (InputException unreadable) {
            // The command reports this when it loads the project, and reads nothing through it.
            return Stream.of(project);
        }
    }

    /** Equal for all paths and links that lead to one file; empty where there is no file. */
    private static Optional<Object> identityOf(Path file) {
        try {
            Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
            return Optional.of(key != null ? key : file.toRealPath());
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
