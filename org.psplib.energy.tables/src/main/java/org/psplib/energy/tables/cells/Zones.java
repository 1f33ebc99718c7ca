package org.psplib.energy.tables.cells;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Time zones as files and projects spell them. */
public final class Zones {
    private static final Map<String, ZoneOffset> EUROPEAN = offsets(
            "Z +00 UTC +00 GMT +00 WET +00 WEST +01 BST +01 CET +01 MEZ +01 CEST +02 MESZ +02 EET +02 EEST +03");
    private static final Map<String, ZoneOffset> OVERSEAS = offsets("EST -05 EDT -04 CST -06 CDT -05 MST -07 MDT -06"
            + " PST -08 PDT -07 AEST +10 AEDT +11 ACST +09:30 ACDT +10:30 AWST +08 NZST +12 NZDT +13 JST +09 KST +09");
    /** North American markets call the time that follows the clocks "prevailing". */
    private static final Map<String, String> PREVAILING = Map.of(
            "EPT", "America/New_York",
            "CPT", "America/Chicago",
            "MPT", "America/Denver",
            "PPT", "America/Los_Angeles");

    private static final Pattern OFFSET = Pattern.compile("(?:UTC|GMT)? ?([-+])(\\d\\d?)(?::?(\\d\\d))?");
    private static final Pattern REGION = Pattern.compile(
            "(?i)(?:Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)(?:/[a-z_]{1,30}){1,2}");
    private static final Pattern NAMED = Pattern.compile("(?<![A-Z])(?:HOUR|TIME|DATETIME|TIMESTAMP)?"
            + "(GMT/BST|(?:UTC|GMT)(?: ?[-+]\\d\\d?(?::?\\d\\d)?)?|CES?T|MES?Z|EES?T|WET)(?![A-Z])");
    private static final Pattern ABBREVIATION = Pattern.compile("(?<!\\p{L})(?:[A-Z]{2,3}T(?!\\p{L})|(?<=_)[a-z]pt$)");

    private Zones() {}

    /** The offset that follows a time, such as {@code +02:00} or {@code CEST}. */
    public static Optional<ZoneOffset> offset(String text) {
        String name = text.toUpperCase(Locale.ROOT);
        Matcher offset = OFFSET.matcher(name);
        if (!offset.matches()) {
            return Optional.ofNullable(EUROPEAN.getOrDefault(name, OVERSEAS.get(name)));
        }
        int minutes = Integer.parseInt(offset.group(2)) * 60
                + (offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3)));
        return minutes > 14 * 60
                ? Optional.empty()
                : Optional.of(ZoneOffset.ofTotalSeconds((offset.group(1).equals("-") ? -60 : 60) * minutes));
    }

    /** A zone as a project may state it: a region, an offset, or an abbreviation such as EST, which holds all year. */
    public static Optional<ZoneId> stated(String name) {
        try {
            return Optional.of(ZoneId.of(name.strip()));
        } catch (DateTimeException e) {
            return Optional.ofNullable(PREVAILING.get(name.strip().toUpperCase(Locale.ROOT)))
                    .map(ZoneId::of)
                    .or(() -> offset(name.strip()).map(offset -> ZoneId.ofOffset("UTC", offset)));
        }
    }

    /** The shortest name that {@link #stated} reads as this zone. */
    public static String spelling(ZoneId zone) {
        return switch (zone.getId()) {
            case "UTC-05:00" -> "EST";
            case "Z", "Etc/UTC" -> "UTC";
            default -> zone.getId().replaceFirst("^(UTC[-+])0?(\\d+):00$", "$1$2");
        };
    }

    /** The zone that keeps this one's winter time all year. */
    public static ZoneId withoutSummerTime(ZoneId zone, long second) {
        return ZoneId.ofOffset("UTC", zone.getRules().getStandardOffset(Instant.ofEpochSecond(second)));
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
        return single(
                NAMED.matcher(text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toUpperCase(Locale.ROOT))
                        .results()
                        .flatMap(found -> zone(found.group(1)).stream()));
    }

    /** A zone such as EST, which many write for the local time of any season, so that a project may know better. */
    public static Optional<ZoneId> suggestedIn(String text) {
        return single(ABBREVIATION
                .matcher(text)
                .results()
                .map(found -> found.group().toUpperCase(Locale.ROOT))
                .filter(name -> OVERSEAS.containsKey(name) || PREVAILING.containsKey(name))
                .flatMap(name -> stated(name).stream()));
    }

    private static Optional<ZoneId> single(Stream<ZoneId> zones) {
        List<ZoneId> named = zones.distinct().toList();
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

    private static Map<String, ZoneOffset> offsets(String pairs) {
        String[] words = pairs.split(" ", -1);
        return IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toUnmodifiableMap(i -> words[2 * i], i -> ZoneOffset.of(words[2 * i + 1])));
    }
}
