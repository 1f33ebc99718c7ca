package org.psplib.energy.formats.result;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.table.TextTable;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Measure;

/** Streams through a result's JSON, so that every message has a line and what is not needed takes no memory. */
final class ScheduleParser {
    private static final Pattern POSITION = Pattern.compile(" at line ([0-9]+) column ([0-9]+) path ");
    private static final Set<String> MEASURES = Stream.concat(
                    Stream.of(Measure.values()).map(Measure::label), Stream.of("efficiency"))
            .collect(Collectors.toUnmodifiableSet());
    private static final Set<String> ENTRY_FIELDS =
            Set.of("name", "number", "mode", "modeName", "start", "finish", "startTime");

    private final String file;
    private final JsonReader json;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, StoredSchedule.Claim> claims = new LinkedHashMap<>();
    private Optional<String> projectName = Optional.empty();

    ScheduleParser(String file, String text) {
        this.file = file;
        json = new JsonReader(new StringReader(withPlainSpaces(text)));
        json.setStrictness(Strictness.STRICT);
    }

    /** Text pasted from a page has no-break spaces between its tokens. Those in strings are kept. */
    static String withPlainSpaces(String text) {
        char[] letters = text.toCharArray();
        boolean quoted = false;
        boolean escaped = false;
        for (int at = 0; at < letters.length; at++) {
            quoted ^= letters[at] == '"' && !escaped;
            escaped = quoted && !escaped && letters[at] == '\\';
            if (!quoted && Character.isSpaceChar(letters[at])) {
                letters[at] = ' ';
            }
        }
        return new String(letters);
    }

    StoredSchedule parse() throws InputException {
        boolean closed = false;
        try {
            expect(JsonToken.BEGIN_OBJECT, "A result is one JSON object with a list \"activities\". Write it so.");
            json.beginObject();
            Set<String> seen = new HashSet<>();
            while (json.hasNext()) {
                readField(json.nextName(), seen);
            }
            json.endObject();
            if (!seen.contains("activities")) {
                throw error(
                        "The result has no list \"activities\". Add it, with a name or number, a mode and a start for each.");
            }
            closed = true;
            expect(JsonToken.END_DOCUMENT, "More follows the result. Keep one result in the file.");
            return new StoredSchedule(file, projectName, entries, claims);
        } catch (IOException e) {
            throw error(
                    closed
                            ? "More follows the result. Keep one result in the file."
                            : e instanceof EOFException
                                    ? "The JSON ends early. It may have been cut short: get a complete copy."
                                    : "This is not valid JSON. Look here for a missing or spare comma, quote or bracket.");
        }
    }

    private void readField(String name, Set<String> seen) throws IOException, InputException {
        if (name.equals("activities")) {
            if (!seen.add(name)) {
                throw error("There are two lists \"activities\". Keep one.");
            }
            expect(JsonToken.BEGIN_ARRAY, "\"activities\" is not a list. Put the activities in square brackets.");
            json.beginArray();
            while (json.hasNext()) {
                entries.add(readEntry());
            }
            json.endArray();
        } else if (name.equals("formatVersion") && json.peek() == JsonToken.NUMBER) {
            if (whole(name, json.nextString(), here()) > ResultJson.FORMAT_VERSION) {
                throw error("The result is in a newer format than version " + ResultJson.FORMAT_VERSION
                        + ". Use a newer release.");
            }
        } else if (name.equals("project") && json.peek() == JsonToken.STRING) {
            projectName = Optional.of(json.nextString());
        } else if (MEASURES.contains(name) && json.peek() == JsonToken.NUMBER) {
            claims.put(name, new StoredSchedule.Claim(here(), json.nextString()));
        } else {
            json.skipValue();
        }
    }

    private Entry readEntry() throws IOException, InputException {
        expect(
                JsonToken.BEGIN_OBJECT,
                "An activity is an object such as {\"name\": \"dig\", \"mode\": 1, \"start\": 0}. Write it so.");
        if (entries.size() > Limits.ACTIVITIES + 1) {
            throw error("The result is past the limit of " + Limits.ACTIVITIES + " activities. Split the project.");
        }
        Location location = here();
        Map<String, String> fields = new HashMap<>();
        json.beginObject();
        while (json.hasNext()) {
            String name = json.nextName();
            if (!ENTRY_FIELDS.contains(name) || json.peek() == JsonToken.NULL) {
                json.skipValue();
            } else if (json.peek() != JsonToken.NUMBER && json.peek() != JsonToken.STRING) {
                throw error("\"" + name + "\" is neither a number nor a text. Correct it.");
            } else if (fields.put(name, json.nextString()) != null) {
                throw error("\"" + name + "\" is given twice for one activity. Keep one.");
            }
        }
        json.endObject();
        OptionalLong start = optionalWhole("start", fields, location);
        if (start.isEmpty() || !(fields.containsKey("name") || fields.containsKey("number"))) {
            throw new InputException(
                    location,
                    "bad-result",
                    "This activity has no " + (start.isEmpty() ? "\"start\"" : "\"name\" or \"number\"") + ". Add it.");
        }
        return new Entry(
                location,
                Optional.ofNullable(fields.get("name")),
                optionalWhole("number", fields, location),
                optionalWhole("mode", fields, location),
                Optional.ofNullable(fields.get("modeName")),
                start.getAsLong(),
                optionalWhole("finish", fields, location),
                instant(fields.get("startTime"), location));
    }

    private static Optional<Instant> instant(@Nullable String text, Location location) throws InputException {
        try {
            // Python and SQL write a space for the T, and strftime an offset without its colon.
            return Optional.ofNullable(text)
                    .map(time -> time.replace(' ', 'T').replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2"))
                    .map(time -> OffsetDateTime.parse(time).toInstant());
        } catch (DateTimeParseException e) {
            throw new InputException(
                    location,
                    "bad-result",
                    "\"startTime\" is not a time such as 2026-03-02T06:00:00+01:00. Correct it, or leave it out.");
        }
    }

    private static OptionalLong optionalWhole(String name, Map<String, String> fields, Location location)
            throws InputException {
        String text = fields.get(name);
        return text == null ? OptionalLong.empty() : OptionalLong.of(whole(name, text, location));
    }

    private static long whole(String name, String text, Location location) throws InputException {
        if (!text.matches("-?[0-9]{1,18}(\\.0{1,20})?")) {
            throw new InputException(
                    location,
                    "bad-result",
                    "\"" + name + "\" is "
                            + TextTable.printable(text.substring(0, Math.min(text.length(), Limits.DIGITS)))
                            + ". Write a whole number of at most 18 digits.");
        }
        return new BigDecimal(text).longValueExact();
    }

    private void expect(JsonToken token, String message) throws IOException, InputException {
        if (json.peek() != token) {
            throw error(message);
        }
    }

    private InputException error(String message) {
        return new InputException(here(), "bad-result", message);
    }

    /** Gson tells its position only in words. */
    private Location here() {
        Matcher position = POSITION.matcher(json.toString());
        return position.find()
                ? new Location(
                        file,
                        Integer.parseInt(position.group(1)),
                        Math.max(1, Integer.parseInt(position.group(2)) - 1),
                        1,
                        "")
                : Location.ofFile(file);
    }
}
