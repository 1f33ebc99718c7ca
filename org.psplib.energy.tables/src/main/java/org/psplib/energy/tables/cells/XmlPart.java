package org.psplib.energy.tables.cells;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.psplib.energy.formats.InputException;

/** Walks through one part of a workbook. It ignores namespaces, in which Strict Open XML differs from the usual kind. */
final class XmlPart {
    /** What a spreadsheet allows in one cell. */
    private static final int LONGEST_TEXT = 32_767;

    private static final int DEEPEST = 100;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final TableSource source;
    private final XMLStreamReader reader;
    private int depth;

    /** Stands on the root element. */
    XmlPart(TableSource source, InputStream in) throws XMLStreamException {
        this.source = source;
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        reader = factory.createXMLStreamReader(in);
        while (depth == 0) {
            step();
        }
    }

    /** Of the current element. The root has 1. */
    int depth() {
        return depth;
    }

    /** Moves to the next element at any depth inside the open one of that depth. False at its end. */
    boolean nextWithin(int outer) throws XMLStreamException {
        while (depth >= outer) {
            if (step() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    String name() {
        return reader.getLocalName();
    }

    /** Empty where the element has none of that name. */
    String attribute(String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    int number(String name, int otherwise) {
        String value = attribute(name);
        return value.isEmpty() ? otherwise : Integer.parseInt(value.strip());
    }

    boolean flag(String name) {
        String value = attribute(name);
        return value.equals("1") || value.equalsIgnoreCase("true");
    }

    /** Reads to the end of the current element. */
    String text() throws XMLStreamException, InputException {
        String text = reader.getElementText();
        depth--;
        requireShort(text);
        return text;
    }

    /** Reads to the end of a text whose pieces may differ in style. Leaves out the reading aids of Japanese. */
    String styledText() throws XMLStreamException, InputException {
        StringBuilder text = new StringBuilder();
        int own = depth;
        boolean inAid = false;
        while (nextWithin(own)) {
            inAid = depth == own + 1 ? name().equals("rPh") : inAid;
            if (!inAid && name().equals("t")) {
                requireShort(text.append(text()));
            }
        }
        return unescaped(text.toString());
    }

    /** A workbook stores a carriage return as _x000D_. */
    static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))))
                : text;
    }

    private void requireShort(CharSequence text) throws InputException {
        if (text.length() > LONGEST_TEXT) {
            throw source.error(
                    TableCodes.TOO_LARGE,
                    "The cell that begins with " + TableSource.quote(text.toString()) + " has more than " + LONGEST_TEXT
                            + " characters, which no spreadsheet allows. Shorten it.");
        }
    }

    private int step() throws XMLStreamException {
        int event = reader.next();
        if (event == XMLStreamConstants.START_ELEMENT && ++depth > DEEPEST) {
            throw new XMLStreamException("Nested too deeply");
        }
        if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        }
        return event;
    }
}
