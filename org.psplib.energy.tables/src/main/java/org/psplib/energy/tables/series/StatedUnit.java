package org.psplib.energy.tables.series;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.psplib.energy.tables.cells.Cells;

/**
 * As much of a price's unit as a text states.
 *
 * @param per Wh, kWh or MWh
 */
record StatedUnit(Optional<Money> money, Optional<String> per) {
    static final StatedUnit NONE = new StatedUnit(Optional.empty(), Optional.empty());

    private static final Pattern PRICE = Pattern.compile(
            "(?<![\\p{L}\\p{Sc}])(?:([\\p{L}\\p{Sc}]{1,8})\\.? ?(?:/|[ _]p(?:er|ro)[ _]|[ _]) ?|/ ?)([km]?wh)[er]?(?!\\p{L})",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    private static final Pattern CURRENCY = Pattern.compile(
            "(?<!\\p{L})(eur|euro|usd|gbp|sek|nok|dkk|chf|pln|czk|huf|ron|bgn|aud|cad|nzd|jpy|tl|ct|cents?|pence|[öø]re)"
                    + "(?!\\p{L})|[€£$¥₹円₺₴₽₩₪]");
    private static final Pattern QUANTITY = Pattern.compile("(?i)(?<![\\p{L}/])([km]wh?|wh|(?<=[(\\[])w)(?!\\p{L}|/m)");
    private static final Pattern BRACKETED_MONEY =
            Pattern.compile("[(\\[] ?([\\p{L}\\p{Sc}]{1,8})\\.? ?/ ?(?i:[km]?wh)");
    private static final Pattern BRACKETED_CODE = Pattern.compile("(?<=[(\\[])(?!ALL|TOP)[A-Z]{3}(?=[)\\]])");

    /** A text that names two different units states none. */
    static StatedUnit in(String text) {
        String spaced = inSymbols(text).replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu})", " ");
        List<StatedUnit> found = new ArrayList<>();
        Matcher price = PRICE.matcher(spaced);
        while (price.find()) {
            Optional<Money> money = Optional.ofNullable(price.group(1)).flatMap(Money::parse);
            if (money.isPresent() || price.group().matches("(?i).*(/|p(er|ro)[ _]).*")) {
                found.add(new StatedUnit(money, Optional.of(spelt(price.group(2)))));
            }
        }
        List<Money> named = Stream.concat(
                        CURRENCY.matcher(spaced.toLowerCase(Locale.ROOT)).results(),
                        BRACKETED_CODE.matcher(spaced).results())
                .flatMap(word -> Money.parse(word.group()).stream())
                .toList();
        // In "EUR cents" the cents are the unit.
        Optional<Money> bare = named.stream()
                .filter(Money::hundredth)
                .findFirst()
                .or(() -> named.stream()
                        .findFirst()
                        .filter(first -> named.stream().allMatch(first::agreesWith)));
        StatedUnit currency = new StatedUnit(bare, Optional.empty());
        if (found.isEmpty()) {
            return currency;
        }
        return found.stream().allMatch(found.get(0)::agreesWith) ? found.get(0).or(currency) : NONE;
    }

    /** The unit of power or energy that a header gives a column that is no price. */
    static Optional<String> quantityIn(String header) {
        return in(header).per().isPresent()
                ? Optional.empty()
                : QUANTITY.matcher(inSymbols(header)).results().findFirst().map(found -> spelt(found.group(1)));
    }

    /** Other ways to write watts and watt hours: {@code kW·h}, {@code kilowatt hours}, {@code кВт·ч}. */
    private static String inSymbols(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace("кВт", "kW")
                .replace("МВт", "MW")
                .replaceAll("(?i)kilowatt[- ]?(hours?|stunden?|heures?|u[u]?r(en)?)", "kWh")
                .replaceAll("(?<=[kM]W)(?:[·⋅*.-]h|[·⋅*. -]?(?:ч|год))(?!\\p{L})", "h");
    }

    /** What stands for money in a unit such as {@code (XY/MWh)}, where it is none that is known. */
    static Optional<String> unknownMoneyIn(String header) {
        return BRACKETED_MONEY
                .matcher(inSymbols(header))
                .results()
                .map(found -> found.group(1))
                .filter(word -> Money.parse(word).isEmpty())
                .findFirst();
    }

    /** Whatever the header above it. A lone W is often a reading's status, and CT a state. */
    static boolean isSurelyAUnit(String cell) {
        return cell.length() > 1
                && cell.length() < Cells.LONGEST
                && (isOnlyAUnit(inSymbols(cell))
                        || cell.matches("(?i)[km]?varh?|kvah?|m[3³]")
                        || cell.matches("USD|GBP|SEK|NOK|DKK|CHF|PLN|CZK|HUF|RON|BGN|AUD|CAD|NZD|JPY|TRY"));
    }

    static boolean isOnlyAUnit(String cell) {
        return cell.length() < Cells.LONGEST
                && cell.matches("(?i)[(\\[]?([\\p{L}\\p{Sc}]{1,8} ?/ ?)?[km]?wh?[)\\]]?|[(\\[]?(eur|€)[)\\]]?");
    }

    static String spelt(String unit) {
        return unit.toLowerCase(Locale.ROOT).replace('w', 'W').replace('m', 'M');
    }

    /** Fills what this leaves open. */
    StatedUnit or(StatedUnit other) {
        return new StatedUnit(money.or(other::money), per.or(other::per));
    }

    boolean agreesWith(StatedUnit other) {
        return (money.isEmpty() || other.money.isEmpty() || money.get().agreesWith(other.money.get()))
                && (per.isEmpty() || other.per.isEmpty() || per.equals(other.per));
    }

    boolean isEmpty() {
        return money.isEmpty() && per.isEmpty();
    }

    String show() {
        return (money.map(Money::spelling).orElse("")
                        + per.map(unit -> " per " + unit).orElse(""))
                .strip();
    }
}
