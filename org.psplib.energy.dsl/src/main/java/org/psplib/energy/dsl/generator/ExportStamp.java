package org.psplib.energy.dsl.generator;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.psplib.energy.formats.benchmark.BenchmarkFormat;
import org.psplib.energy.formats.jobs.Export;
import org.psplib.energy.formats.psplib.PsplibReader;
import org.psplib.energy.model.Origin;
import org.psplib.energy.model.Project;

/** Marks a generated file with its source and a checksum, to tell it from files that a person has written or edited. */
public final class ExportStamp {
    private static final String BLANK_SUM = "00000000";

    /** PSPLIB's header has a line for a file's origin, which every parser skips. The writer may add a remark to it. */
    private static final Pattern STAMP =
            Pattern.compile("(?m)^file with basedata +: generated from .*, checksum ([0-9a-f]{8})(?: \\(.*\\))?$");

    private ExportStamp() {}

    /** True only for text that was made here and not changed since, so that replacing it loses nothing. */
    public static boolean isGenerated(String text) {
        String unix = text.replace("\r\n", "\n");
        return STAMP.matcher(unix).find() && withChecksum(unix).equals(unix);
    }

    /** A PSPLIB-ENERGY file that names the source that it came from. */
    static Export write(Project project, String source) {
        Origin origin = new Origin(
                1, List.of(), Map.of(PsplibReader.BASE_DATA, "generated from " + source + ", checksum " + BLANK_SUM));
        Export export =
                BenchmarkFormat.MM.write(project.toBuilder().origin(origin).build());
        return new Export(withChecksum(export.text()), export.losses(), export.notes());
    }

    private static String withChecksum(String text) {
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
