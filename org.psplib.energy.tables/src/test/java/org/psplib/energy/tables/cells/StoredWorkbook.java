package org.psplib.energy.tables.cells;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a workbook's XML as it is given, for what the library that writes plans cannot store. */
public final class StoredWorkbook {
    public static final String CALCULATED = "<calcPr calcId='191029'/>";
    public static final String NOT_CALCULATED = "<calcPr calcId='124519' fullCalcOnLoad='1'/>";

    private static final String STRICT = "http://purl.oclc.org/ooxml/";
    private static final String MAIN = " xmlns='" + STRICT + "spreadsheetml/main'";
    private static final String LINKS = STRICT + "officeDocument/relationships";

    private StoredWorkbook() {}

    /** As Strict Open XML. Style 1 has the given format, which is a code or the number of a built-in one. */
    public static Path write(Path folder, String settings, String format, String sheet) throws IOException {
        boolean builtIn = format.matches("\\d\\d");
        Map<String, String> parts = Map.of(
                "_rels/.rels",
                "<Relationships>" + link("a", "officeDocument", "/xl/workbook.xml") + "</Relationships>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + link("a", "worksheet", "../xl/worksheets/Sheet1.xml")
                        + link("b", "styles", "looks.xml") + "</Relationships>",
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r='" + LINKS + "'><sheets><sheet name='S' sheetId='7' r:id='a'/></sheets>"
                        + settings + "</workbook>",
                "xl/looks.xml",
                "<styleSheet" + MAIN + "><numFmts><numFmt numFmtId='164' formatCode='" + format + "'/></numFmts>"
                        + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf/><xf numFmtId='"
                        + (builtIn ? format : "164") + "'/></cellXfs></styleSheet>",
                "xl/worksheets/sheet1.xml",
                "<worksheet" + MAIN + ">" + sheet + "</worksheet>");
        Path file = folder.resolve("stored.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    /** A cell is XML, a number in style 1, or text. */
    public static String row(String... cells) {
        return Stream.of(cells)
                .map(cell -> cell.startsWith("<")
                        ? cell
                        : cell.matches("-?[\\d.]+")
                                ? "<c s='1'><v>" + cell + "</v></c>"
                                : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                .collect(Collectors.joining("", "<row>", "</row>"));
    }

    public static String merged(String... ranges) {
        return Stream.of(ranges)
                .map(range -> "<mergeCell ref='" + range + "'/>")
                .collect(Collectors.joining("", "<mergeCells>", "</mergeCells>"));
    }

    private static String link(String id, String type, String target) {
        return "<Relationship Id='" + id + "' Type='" + LINKS + "/" + type + "' Target='" + target + "'/>";
    }
}
