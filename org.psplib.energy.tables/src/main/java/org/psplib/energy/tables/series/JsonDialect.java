package org.psplib.energy.tables.series;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.Table;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableSource;

/** Parses JSON strictly. {@link RecordLists} finds the table in it. */
final class JsonDialect {
    private static final Pattern LINE = Pattern.compile("line (\\d{1,9})");

    private JsonDialect() {}

    static Table read(TableSource source) throws InputException {
        source.requireAtMost(RecordLists.MOST_VALUES, ",[{", "values");
        try (JsonReader reader = new JsonReader(new StringReader(source.text().replace('\u00A0', ' ')))) {
            reader.setStrictness(Strictness.STRICT);
            JsonElement root = JsonParser.parseReader(reader);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new JsonParseException(reader.toString());
            }
            return RecordLists.table(source, root);
        } catch (IOException | JsonParseException e) {
            Matcher line = LINE.matcher(String.valueOf(e.getMessage()));
            throw source.errorAt(
                    line.find() ? Integer.parseInt(line.group(1)) : 1,
                    TableCodes.LAYOUT,
                    "The JSON is broken or cut off here. Download the file again.");
        }
    }
}
