package org.psplib.energy.tables.cells;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.psplib.energy.formats.InputException;

/**
 * Unpacks a workbook once without keeping anything, and refuses one that would not fit in memory. The sizes that an
 * archive declares can be false, so the bytes are counted too.
 */
final class WorkbookLimits {
    private static final int MEGABYTE = 1 << 20;
    private static final int MOST_PARTS = 10_000;
    private static final int WORKBOOK_MB = 256;
    private static final int SHEET_MB = 64;
    /** Shared texts and styles are held in memory whole, while a sheet passes through row by row. */
    private static final int OTHER_PART_MB = 16;

    private static final int ROW_MB = 2;
    private static final int COLUMN_LETTERS = 3;
    private static final int ROW_TAG_END = ('r' << 24) | ('o' << 16) | ('w' << 8) | '>';
    private static final int REFERENCE = (' ' << 24) | ('r' << 16) | ('=' << 8) | '"';

    private final TableSource source;
    private final byte[] buffer = new byte[1 << 16];
    private long total;

    private WorkbookLimits(TableSource source) {
        this.source = source;
    }

    /** Returns the parts that may be read. */
    static List<ZipArchiveEntry> check(TableSource source, ZipFile zip) throws IOException, InputException {
        List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
        if (parts.size() > MOST_PARTS) {
            throw source.tooLarge(MOST_PARTS, "parts");
        }
        if (parts.stream().noneMatch(part -> part.getName().matches("(?i)(.*/)?workbook[^/]*\\.xml"))) {
            throw source.error(
                    TableCodes.LAYOUT,
                    "This is an archive, but no .xlsx workbook. Unpack it, or save a spreadsheet as .xlsx.");
        }
        parts.removeIf(part -> part.getName().matches("(?i).*/(media|pivotCache|embeddings)/.*|.*calcChain.xml"));
        WorkbookLimits limits = new WorkbookLimits(source);
        for (ZipArchiveEntry part : parts) {
            try (InputStream in = zip.getInputStream(part)) {
                limits.count(part, in);
            }
        }
        return parts;
    }

    private void count(ZipArchiveEntry part, InputStream in) throws IOException, InputException {
        boolean sheet = part.getName().matches("(?i).*sheet[^/]*\\.xml|.*worksheets/[^/]*");
        int most = sheet ? SHEET_MB : OTHER_PART_MB;
        require(part.getSize(), most, "in one part");
        CRC32 checksum = new CRC32();
        long size = 0;
        long rowStart = 0;
        int recent = 0;
        int letters = -1;
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            for (int i = 0; sheet && i < read; i++) {
                recent = (recent << 8) | (buffer[i] & 0xFF);
                rowStart = recent == ROW_TAG_END ? size + i : rowStart;
                letters = recent == REFERENCE ? 0 : letters >= 0 && buffer[i] >= 'A' ? letters + 1 : -1;
                if (letters > COLUMN_LETTERS) {
                    throw source.tooLarge(TableSource.MOST_COLUMNS, "columns");
                }
            }
            checksum.update(buffer, 0, read);
            size += read;
            total += read;
            require(size, most, "in one part");
            require(sheet ? size - rowStart : 0, ROW_MB, "in one row");
            require(total, WORKBOOK_MB, "in all");
        }
        // The zip library does not look at the checksum, and a changed bit can be a changed digit.
        if (checksum.getValue() != part.getCrc()) {
            throw new IOException("Wrong checksum of " + part.getName());
        }
    }

    private void require(long bytes, int megabytes, String where) throws InputException {
        if (bytes > (long) megabytes * MEGABYTE) {
            throw source.tooLarge(megabytes, "MB " + where + " when unpacked");
        }
    }
}
