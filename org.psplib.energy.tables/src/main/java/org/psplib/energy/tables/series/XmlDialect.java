package org.psplib.energy.tables.series;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.StringReader;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableSource;

/** Reads XML into the tree that JSON has: attributes and children are fields, and a repeated child is a list. */
final class XmlDialect {
    private static final int DEEPEST = 100;
    private static final int MOST_TAGS = 1_200_000;

    private XmlDialect() {}

    static Table read(TableSource source) throws InputException {
        String text = source.text().replace('\u00A0', ' ');
        int skipped = (int) text.substring(0, text.indexOf('<'))
                .chars()
                .filter(c -> c == '\n')
                .count();
        text = text.substring(text.indexOf('<'));
        if (Pattern.compile("(?i)<(!doctype )?html[ >]")
                .matcher(text)
                .region(0, Math.min(text.length(), 1000))
                .find()) {
            throw source.error(
                    TableCodes.LAYOUT,
                    "This is a web page, not the data. Download the file itself, as CSV, JSON, XML or .xlsx.");
        }
        source.requireAtMost(MOST_TAGS, "<=", "tags");
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(text));
            while (reader.next() != XMLStreamConstants.START_ELEMENT) {
                if (reader.getEventType() == XMLStreamConstants.DTD && text.contains("<!ENTITY")) {
                    throw source.error(
                            TableCodes.LAYOUT,
                            "The XML declares entities, which are never resolved. Use a file without them.");
                }
            }
            String name = reader.getLocalName();
            JsonElement root = element(source, reader, 0);
            while (reader.hasNext()) {
                reader.next();
            }
            if (root instanceof JsonObject feed && GreenButton.recognises(feed)) {
                return GreenButton.table(source, feed);
            }
            return name.endsWith("MarketDocument") && root instanceof JsonObject document
                    ? MarketDocument.table(source, document)
                    : RecordLists.table(source, root);
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
            throw source.errorAt(
                    skipped + line, TableCodes.LAYOUT, "The XML is broken or cut off here. Download the file again.");
        }
    }

    /** The elements of this name that have fields, be there one or several. */
    static List<JsonObject> children(JsonObject parent, String name) {
        JsonElement found = parent.get(name);
        return (found instanceof JsonArray list ? list.asList().stream() : Stream.ofNullable(found))
                .filter(JsonElement::isJsonObject)
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static JsonElement element(TableSource source, XMLStreamReader reader, int depth)
            throws XMLStreamException, InputException {
        if (depth > DEEPEST) {
            throw source.tooLarge(DEEPEST, "levels of nesting");
        }
        JsonObject fields = new JsonObject();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            // Attributes of another namespace, such as xsi:type, describe the XML and not the data.
            if (reader.getAttributeName(i).getPrefix().isEmpty()) {
                fields.addProperty(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
            }
        }
        String own = reader.getLocalName();
        StringBuilder text = new StringBuilder();
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                add(fields, reader.getLocalName(), element(source, reader, depth + 1));
            } else if (reader.isCharacters() || reader.getEventType() == XMLStreamConstants.CDATA) {
                text.append(reader.getText());
            }
        }
        String value = text.toString().strip();
        if (fields.isEmpty()) {
            return new JsonPrimitive(value);
        }
        if (!value.isEmpty()) {
            fields.addProperty(own, value);
        }
        return fields;
    }

    private static void add(JsonObject fields, String name, JsonElement child) {
        JsonElement earlier = fields.get(name);
        if (earlier instanceof JsonArray list) {
            list.add(child);
        } else if (earlier == null) {
            fields.add(name, child);
        } else {
            JsonArray list = new JsonArray();
            list.add(earlier);
            list.add(child);
            fields.add(name, list);
        }
    }
}
