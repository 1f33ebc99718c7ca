package org.psplib.energy.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.formats.AtomicFiles;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;
import org.psplib.energy.model.Limits;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Writes what a command makes. It never replaces an input, nor, unasked, a file that is not an earlier output. */
final class Outputs {
    /** Recognises the JSON that any command writes. */
    static final Predicate<String> OUR_JSON = text -> text.startsWith("{") && text.contains("\"formatVersion\"");

    static final Predicate<String> OUR_HTML =
            text -> text.regionMatches(true, 0, "<!doctype html", 0, 14) && text.contains("PSPLIB-ENERGY");

    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(names = "--force", order = 90, description = "Replace an existing file that is not an earlier output.")
    boolean force;

    private final Set<Object> claimed = new HashSet<>();

    static boolean isStandardOutput(@Nullable Path target) {
        return target != null && target.toString().equals("-");
    }

    /**
     * Fails where the target may not or cannot be written. Call it before the work, so that none is wasted.
     *
     * @param isOurs tells from a file's text whether it is an earlier output
     */
    void claim(@Nullable Path target, Inputs inputs, Predicate<String> isOurs) throws InputException {
        if (target == null) {
            return;
        }
        if (!claimed.add(target.toAbsolutePath().normalize())) {
            throw new ParameterException(
                    spec.commandLine(), "Two outputs go to " + target + ". Give each its own file.");
        }
        if (isStandardOutput(target)) {
            return;
        }
        Location location = Location.ofFile(target.toString());
        if (Files.isDirectory(target)) {
            throw new InputException(location, "unwritable", "This is a folder. Name a file.");
        }
        inputs.requireNotAmong(target);
        if (Files.isRegularFile(target) && !force && !isReplaceable(target, isOurs)) {
            throw new InputException(
                    location,
                    "exists",
                    "This file exists and may be hand-written. Name another output, or pass --force to overwrite it.");
        }
        Path nearest = target.toAbsolutePath();
        while (!Files.exists(nearest) && nearest.getParent() != null) {
            nearest = nearest.getParent();
        }
        if (!Files.isWritable(nearest) || (!Files.exists(target) && !Files.isDirectory(nearest))) {
            throw new InputException(
                    location,
                    "unwritable",
                    "The file cannot be written, because of " + nearest + ". Name another output.");
        }
    }

    /** Whole or not at all; {@code -} is standard output, and null is nowhere. */
    void write(@Nullable Path target, Supplier<String> text) throws InputException {
        if (isStandardOutput(target)) {
            spec.commandLine().getOut().print(text.get());
            spec.commandLine().getOut().flush();
        } else if (target != null) {
            AtomicFiles.write(target, text.get());
        }
    }

    private static boolean isReplaceable(Path target, Predicate<String> isOurs) {
        try (InputStream in = Files.newInputStream(target)) {
            String text = new String(in.readNBytes(Limits.FILE_BYTES), StandardCharsets.UTF_8);
            return text.isEmpty() || isOurs.test(text);
        } catch (IOException e) {
            return false;
        }
    }
}
