package org.psplib.energy.tables.cells;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.psplib.energy.formats.InputException;

/** What the sheets of a workbook share: their list, the texts, the number formats and the settings. */
final class WorkbookParts {
    record Sheet(String name, boolean visible, String part) {}

    private record Link(String id, String type, String part) {}

    @FunctionalInterface
    private interface PartReader<T> {
        T read(XmlPart xml) throws XMLStreamException, InputException;
    }

    private static final String USUAL_FOLDER = "xl/";

    private final TableSource source;
    private final ZipFile zip;
    /** By name in lower case. */
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();

    private final List<Link> links;
    private final List<Sheet> sheets = new ArrayList<>();
    private Optional<List<String>> texts = Optional.empty();
    private List<CellFormat> formats = List.of();
    private boolean from1904;
    private boolean awaitsCalculation = true;

    WorkbookParts(TableSource source, ZipFile zip) throws IOException, XMLStreamException, InputException {
        this.source = source;
        this.zip = zip;
        WorkbookLimits.check(source, zip).forEach(part -> parts.put(resolve("", part.getName()), part));
        String main = partOfType(linksOf(""), "officeDocument", "workbook.xml").orElseThrow(IOException::new);
        links = linksOf(main);
        sheets.addAll(read(main, this::readSettings));
    }

    List<Sheet> sheets() {
        return sheets;
    }

    /** The first rows that hold something. */
    Table rows(Sheet sheet, int most) throws IOException, XMLStreamException, InputException {
        if (texts.isEmpty()) {
            Optional<String> shared = partOfType(links, "sharedStrings", "sharedstrings.xml");
            texts = Optional.of(shared.isPresent() ? read(shared.get(), WorkbookParts::readTexts) : List.of());
            Optional<String> styles = partOfType(links, "styles", "styles.xml");
            formats = styles.isPresent() ? read(styles.get(), WorkbookParts::readFormats) : List.of();
        }
        TableSource own = TableSource.ofSheet(source.file(), sheet.name());
        return read(sheet.part(), xml -> new SheetReader(own, this, xml).read(most));
    }

    String sharedText(int index) {
        return texts.orElseThrow().get(index);
    }

    CellFormat format(int style) {
        return style < formats.size() ? formats.get(style) : CellFormat.NUMBER;
    }

    boolean countsFrom1904() {
        return from1904;
    }

    /** Whether nothing shows that a spreadsheet has calculated the formulas. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }

    private List<Sheet> readSettings(XmlPart xml) throws XMLStreamException, InputException {
        Map<String, String> partsById = new HashMap<>();
        links.forEach(link -> partsById.put(link.id(), link.part()));
        List<Sheet> listed = new ArrayList<>();
        while (xml.nextWithin(1)) {
            switch (xml.name()) {
                case "workbookPr" -> from1904 |= xml.flag("date1904");
                case "calcPr" -> awaitsCalculation = xml.flag("fullCalcOnLoad");
                case "sheet" ->
                    listed.add(new Sheet(
                            sheetName(xml),
                            !xml.attribute("state").endsWith("idden"),
                            partsById.getOrDefault(xml.attribute("id"), "")));
                default -> {}
            }
        }
        return listed;
    }

    private String sheetName(XmlPart xml) throws InputException {
        String name = xml.attribute("name");
        if (name.length() > Cells.LONGEST) {
            throw source.error(
                    TableCodes.TOO_LARGE,
                    "The name of the sheet " + TableSource.quote(name) + " has more than " + Cells.LONGEST
                            + " characters. Shorten it.");
        }
        return name;
    }

    private static List<String> readTexts(XmlPart xml) throws XMLStreamException, InputException {
        List<String> read = new ArrayList<>();
        while (xml.nextWithin(1)) {
            if (xml.name().equals("si")) {
                String text = Cells.clean(xml.styledText());
                read.add(text.isEmpty() ? "" : text);
            }
        }
        return read;
    }

    private static List<CellFormat> readFormats(XmlPart xml) throws XMLStreamException {
        Map<Integer, CellFormat> own = new HashMap<>();
        List<Integer> ids = new ArrayList<>();
        String section = "";
        while (xml.nextWithin(1)) {
            if (xml.depth() == 2) {
                section = xml.name();
            } else if (section.equals("numFmts") && xml.name().equals("numFmt")) {
                own.put(xml.number("numFmtId", 0), CellFormat.of(xml.attribute("formatCode")));
            } else if (section.equals("cellXfs") && xml.name().equals("xf")) {
                ids.add(xml.number("numFmtId", 0));
            }
        }
        return ids.stream()
                .map(id -> own.getOrDefault(id, CellFormat.builtIn(id)))
                .toList();
    }

    /** The parts that one refers to. The empty name stands for the archive. */
    private List<Link> linksOf(String part) throws IOException, XMLStreamException, InputException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        if (!parts.containsKey(list)) {
            return List.of();
        }
        return read(list, xml -> {
            List<Link> found = new ArrayList<>();
            while (xml.nextWithin(1)) {
                if (!xml.attribute("Target").isEmpty()) {
                    found.add(new Link(
                            xml.attribute("Id"), xml.attribute("Type"), resolve(folder, xml.attribute("Target"))));
                }
            }
            return found;
        });
    }

    private Optional<String> partOfType(List<Link> among, String type, String usualName) {
        return among.stream()
                .filter(link -> link.type().endsWith("/" + type))
                .map(Link::part)
                .filter(parts::containsKey)
                .findFirst()
                .or(() -> Optional.of(USUAL_FOLDER + usualName).filter(parts::containsKey));
    }

    private static String resolve(String folder, String target) {
        String path = target.replace('\\', '/');
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps).toLowerCase(Locale.ROOT);
    }

    private <T> T read(String name, PartReader<T> reader) throws IOException, XMLStreamException, InputException {
        ZipArchiveEntry part = parts.get(name);
        if (part == null) {
            throw new IOException("No part " + name);
        }
        try (InputStream in = zip.getInputStream(part)) {
            return reader.read(new XmlPart(source, in));
        }
    }
}
