package org.psplib.energy.tables.orders;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.Zones;

/**
 * The columns of an order table, each with three kinds of headers: its own; those of ERPs that stand in for it, the
 * likeliest first; and those that are only offered, because a plan is sound without the column.
 */
public enum OrderColumn {
    ORDER(
            "orders?( (no|nr|number|id|name))?",
            "(production|prod|work|manufacturing|mfg|shop|process|planned) order#; (fertigungs|produktions)?auftrags?#;"
                    + " (job|wo|mo)#; order#; reference; no; name",
            ""),
    ROUTING(
            "routings?",
            "(routing|route|arbeitsplan)#; (material|item|part|article|artikel|product|produkt|sku)#; source no",
            ""),
    QUANTITY(
            "quantity|qty",
            "(total )?(order|ordered|production|prod|job|planned|target) (quantity|qty);"
                    + " (quantity|qty) (ordered|to (produce|make|build|manufacture));"
                    + " quantity|qty|(auftrags|soll|gesamt)?menge|stückzahl|pieces|pcs",
            ".*(quantity|qty|menge|amount|lot size).*"),
    RELEASE("released?( (date|time))?", "", ".*(earliest start|start date|starttermin|available from).*|start"),
    DUE(
            "due( (date|time|by))?",
            "",
            "(.* )?(due|finish|end|ending|delivery|need|needed|required|requested|promised?|ship) (date|by)"
                    + "( .*)?|.*(liefer|end|fertigstellungs)(termin|datum).*|termin"),
    WEIGHT("weight", "", ""),
    DEADLINE("deadline", "", ""),
    FAMILY("family", "", "(setup|set up|changeover|product) (family|group|class)"),
    AFTER("after", "", "predecessors?");

    private static final String NUMBER_SIGN = "( (no|nr|num|number|nummer|id|code|#))?";
    private static final Pattern DATE_NOTE = Pattern.compile("\\(?(dd.mm|mm.dd).*");
    private static final Pattern NOTE = Pattern.compile("[(\\[].*|\\b(utc|gmt|ces?t)$");

    private static final Map<OrderColumn, List<Pattern>> STAND_INS =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(column -> column, OrderColumn::compileStandIns));

    private final Pattern own;
    private final String standIns;
    private final Pattern offered;

    OrderColumn(String own, String standIns, String offered) {
        this.own = Pattern.compile(own.replace("( ", "( ?"));
        this.standIns = standIns;
        this.offered = Pattern.compile(offered);
    }

    /** Letter case and punctuation are free, and so is a note on how dates are written, like {@code (dd/mm/yyyy)}. */
    static Optional<OrderColumn> headed(String header) {
        String words = wordsOf(header, DATE_NOTE);
        return Arrays.stream(values())
                .filter(column -> column.own.matcher(words).matches())
                .findFirst();
    }

    /** The column that {@code with} names by this word. */
    public static Optional<OrderColumn> named(String word) {
        return Arrays.stream(values())
                .filter(column -> column.word().equals(word))
                .findFirst();
    }

    /** The position of the header that stands in best for this column's own. */
    Optional<Integer> standInAmong(List<String> headers) {
        List<String> words =
                headers.stream().map(header -> wordsOf(header, NOTE)).toList();
        return (holdsTimes() ? Stream.of(own) : STAND_INS.getOrDefault(this, List.of()).stream())
                .flatMap(pattern -> IntStream.range(0, words.size())
                        .filter(index -> pattern.matcher(words.get(index)).matches())
                        .boxed())
                .filter(index ->
                        !holdsTimes() || Zones.namedIn(headers.get(index)).isPresent())
                .findFirst();
    }

    boolean isOfferedFor(String header) {
        String words = wordsOf(header, NOTE);
        return !words.isEmpty() && offered.matcher(words).matches();
    }

    private List<Pattern> compileStandIns() {
        return Stream.of(standIns.split("; ", -1))
                .filter(words -> !words.isEmpty())
                .map(words -> Pattern.compile(words.replace("#", NUMBER_SIGN).replace(" ", " ?")))
                .toList();
    }

    private static String wordsOf(String header, Pattern note) {
        return header.length() > Cells.LONGEST
                ? ""
                : Cells.words(note.matcher(header.toLowerCase(Locale.ROOT)).replaceFirst(""));
    }

    /** As the language and the docs spell it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isRequired() {
        return this == ORDER || this == ROUTING;
    }

    boolean holdsNames() {
        return this == ORDER || this == ROUTING || this == FAMILY || this == AFTER;
    }

    boolean holdsTimes() {
        return this == RELEASE || this == DUE || this == DEADLINE;
    }
}
