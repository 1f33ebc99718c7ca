package org.psplib.energy.study.bench;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A project in a campaign.
 *
 * @param set its row in the table
 * @param project needed where the file holds several
 * @param digest changes with the file and with what it reads, so that a changed project is run again
 */
public record BenchProject(Path file, String set, Optional<String> project, String digest) {
    private static final Pattern PSPLIB_NAME = Pattern.compile("(j120|j[1-9]0)[0-9]+_[0-9]+\\..*");

    /** Line ends and encodings make no difference to a digest. */
    public static String digestOf(List<String> texts) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            texts.forEach(text -> digest.update(text.getBytes(StandardCharsets.UTF_8)));
            return HexFormat.of().formatHex(digest.digest(), 0, 8);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256.", e);
        }
    }

    /**
     * The set of each file: the name of its folder, with as much of the path as tells two folders apart. A folder that
     * mixes PSPLIB's sets is split into them.
     */
    public static Map<Path, String> setsOf(List<Path> files) {
        Map<Path, List<Path>> byFolder = files.stream()
                .collect(Collectors.groupingBy(
                        file -> file.toAbsolutePath().normalize().resolveSibling("")));
        Map<Path, String> sets = new HashMap<>();
        byFolder.forEach((folder, members) -> {
            String name = shortestName(folder, byFolder.keySet());
            boolean mixed = members.stream()
                            .map(BenchProject::familyOf)
                            .flatMap(Optional::stream)
                            .distinct()
                            .count()
                    > 1;
            members.forEach(file -> sets.put(
                    file,
                    familyOf(file)
                            .filter(family -> mixed)
                            .map(family -> name + "/" + family)
                            .orElse(name)));
        });
        return sets;
    }

    private static String shortestName(Path folder, Set<Path> all) {
        int depth = folder.getNameCount();
        for (int from = depth - 1; from >= 0; from--) {
            Path tail = folder.subpath(from, depth);
            if (all.stream().filter(other -> other.endsWith(tail)).count() == 1) {
                return tail.toString().replace(File.separatorChar, '/');
            }
        }
        return folder.toString();
    }

    private static Optional<String> familyOf(Path file) {
        Matcher name = PSPLIB_NAME.matcher(String.valueOf(file.getFileName()));
        return name.matches() ? Optional.of(name.group(1)) : Optional.empty();
    }
}
