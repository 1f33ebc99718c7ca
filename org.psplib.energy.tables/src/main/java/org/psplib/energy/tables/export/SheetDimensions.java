package org.psplib.energy.tables.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Declares the cells that each sheet of a workbook uses. The library declares A1 for every sheet, and programs that
 * trust this, such as openpyxl in its read-only mode, then see one cell.
 */
final class SheetDimensions {
    private static final String UNDECLARED = "<dimension ref=\"A1\"/>";

    private SheetDimensions() {}

    /** Returns the workbook with these ranges, one for each sheet in turn. */
    static byte[] declared(byte[] workbook, List<String> ranges) throws IOException {
        Map<String, String> rangeOfPart = new HashMap<>();
        for (int sheet = 0; sheet < ranges.size(); sheet++) {
            rangeOfPart.put("xl/worksheets/sheet" + (sheet + 1) + ".xml", ranges.get(sheet));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                        .get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry part : Collections.list(in.getEntries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                String range = rangeOfPart.get(part.getName());
                try (InputStream content = in.getInputStream(part)) {
                    String xml = new String(content.readAllBytes(), StandardCharsets.UTF_8);
                    out.write((range == null ? xml : xml.replace(UNDECLARED, "<dimension ref=\"" + range + "\"/>"))
                            .getBytes(StandardCharsets.UTF_8));
                }
            }
        }
        return bytes.toByteArray();
    }
}
