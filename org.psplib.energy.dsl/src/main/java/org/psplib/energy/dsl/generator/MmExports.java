package org.psplib.energy.dsl.generator;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.psplib.energy.dsl.energy.ProjectDecl;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.scoping.Declarations;
import org.psplib.energy.dsl.validation.Validation;
import org.psplib.energy.formats.benchmark.BenchmarkFormat;
import org.psplib.energy.formats.jobs.Export;
import org.psplib.energy.formats.psplib.PsplibReader;
import org.psplib.energy.model.Origin;
import org.psplib.energy.model.Project;

/** Makes the {@code .mm} files of a {@code .energy} file, and tells them from files that a person has written or edited. */
public final class MmExports {

    private static final String BLANK_SUM = "00000000";

    /** PSPLIB's header has a line for a file's origin, which every parser skips. */
    private static final Pattern STAMP =
            Pattern.compile("(?m)^file with basedata +: generated from .*, checksum ([0-9a-f]{8})$");

    private MmExports() {}

    public static List<MmExport> of(Resource resource) {
        return of(resource, CancelIndicator.NullImpl);
    }

    /** One for each project: {@code plan.mm} where plan.energy holds one, otherwise {@code plan-Name.mm}. */
    public static List<MmExport> of(Resource resource, CancelIndicator cancel) {
        Validation validation = new Validation((XtextResource) resource, cancel);
        boolean readable = validation.ofFile().stream().noneMatch(Problem::isError);
        String source = URI.decode(resource.getURI().lastSegment());
        String stem = source.replaceFirst("\\.energy$", "");
        List<ProjectDecl> projects = Declarations.projectsIn(resource);
        Set<String> taken = new HashSet<>();
        List<MmExport> exports = new ArrayList<>();
        for (ProjectDecl project : projects) {
            String name = projects.size() == 1
                    ? stem
                    : stem + "-" + String.valueOf(project.getName()).replaceAll("[^\\p{L}\\p{N}_]", "_");
            // Some file systems ignore letter case.
            while (!taken.add(name.toLowerCase(Locale.ROOT))) {
                name += "_";
            }
            Optional<Export> export = Optional.of(project)
                    .filter(declared -> readable)
                    .map(validation::check)
                    .filter(checked -> checked.problems().stream().noneMatch(Problem::isError))
                    .map(checked -> write(checked.lowered().project(), source));
            List<String> losses = export.map(Export::losses).orElse(List.of());
            exports.add(new MmExport(
                    name + ".mm",
                    export.filter(whole -> losses.isEmpty()).map(whole -> stamped(whole.text())),
                    losses,
                    Place.of(project)));
        }
        return exports;
    }

    /** True only for text that was made here and not changed since, so that replacing it loses nothing. */
    public static boolean isGenerated(String text) {
        String unix = text.replace("\r\n", "\n");
        return STAMP.matcher(unix).find() && stamped(unix).equals(unix);
    }

    private static Export write(Project project, String source) {
        Origin origin = new Origin(
                1, List.of(), Map.of(PsplibReader.BASE_DATA, "generated from " + source + ", checksum " + BLANK_SUM));
        return BenchmarkFormat.MM.write(project.toBuilder().origin(origin).build());
    }

    private static String stamped(String text) {
        Matcher stamp = STAMP.matcher(text);
        if (!stamp.find()) {
            throw new IllegalStateException("The writer left out the line that names the file's origin.");
        }
        String before = text.substring(0, stamp.start(1));
        String after = text.substring(stamp.end(1));
        CRC32 sum = new CRC32();
        sum.update((before + after).getBytes(StandardCharsets.UTF_8));
        return before + HexFormat.of().toHexDigits((int) sum.getValue()) + after;
    }
}
