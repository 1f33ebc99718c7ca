package org.psplib.energy.tables.cells;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Time zones as files spell them. */
public final class Zones {
    private static final Map<String, Integer> HOURS = Map.ofEntries(
            Map.entry("Z", 0),
            Map.entry("UTC", 0),
            Map.entry("GMT", 0),
            Map.entry("WET", 0),
            Map.entry("WEST", 1),
            Map.entry("BST", 1),
            Map.entry("CET", 1),
            Map.entry("MEZ", 1),
            Map.entry("CEST", 2),
            Map.entry("MESZ", 2),
            Map.entry("EET", 2),
            Map.entry("EEST", 3));
    private static final Pattern OFFSET = Pattern.compile("(?:UTC|GMT)? ?([-+])(\\d\\d?)(?::?(\\d\\d))?");
    private static final Pattern REGION = Pattern.compile(
            "(?i)(?:Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)(?:/[a-z_]{1,30}){1,2}");
    private static final Pattern NAMED = Pattern.compile("(?<![A-Z])(?:HOUR|TIME|DATETIME|TIMESTAMP)?"
            + "(GMT/BST|(?:UTC|GMT)(?: ?[-+]\\d\\d?(?::?\\d\\d)?)?|CES?T|MES?Z|EES?T|WET)(?![A-Z])");

    private Zones() {}

    /** The offset that follows a time, such as {@code +02:00} or {@code CEST}. */
    public static Optional<ZoneOffset> offset(String text) {
        String name = text.toUpperCase(Locale.ROOT);
        Matcher offset = OFFSET.matcher(name);
        if (!offset.matches()) {
            return Optional.ofNullable(HOURS.get(name)).map(ZoneOffset::ofHours);
        }
        int minutes = Integer.parseInt(offset.group(2)) * 60
                + (offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3)));
        return minutes > 14 * 60
                ? Optional.empty()
                : Optional.of(ZoneOffset.ofTotalSeconds((offset.group(1).equals("-") ? -60 : 60) * minutes));
    }

    /** The one zone that a header or title names. As on the exchanges, CET there includes its summer time. */
    public static Optional<ZoneId> namedIn(String text) {
        Optional<ZoneId> region = REGION.matcher(text)
                .results()
                .limit(10)
                .flatMap(found -> ZoneId.getAvailableZoneIds().stream().filter(found.group()::equalsIgnoreCase))
                .findFirst()
                .map(ZoneId::of);
        if (region.isPresent()) {
            return region;
        }
        List<ZoneId> named = NAMED.matcher(
                        text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toUpperCase(Locale.ROOT))
                .results()
                .flatMap(found -> zone(found.group(1)).stream())
                .distinct()
                .toList();
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    private static Optional<ZoneId> zone(String name) {
        return switch (name) {
            case "CET", "CEST", "MEZ", "MESZ" -> Optional.of(ZoneId.of("CET"));
            case "EET", "EEST" -> Optional.of(ZoneId.of("EET"));
            case "WET" -> Optional.of(ZoneId.of("WET"));
            case "GMT/BST" -> Optional.of(ZoneId.of("Europe/London"));
            default -> offset(name).map(offset -> ZoneId.ofOffset("UTC", offset));
        };
    }
}
