package org.psplib.energy.tables.series;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psplib.energy.tables.cells.Cells;

/**
 * As much of a price's unit as a text states.
 *
 * @param per Wh, kWh or MWh
 */
record StatedUnit(Optional<Money> money, Optional<String> per) {
    static final StatedUnit NONE = new StatedUnit(Optional.empty(), Optional.empty());

    private static final Pattern PRICE = Pattern.compile(
            "(?<![\\p{L}€£$¢¥₹])(?:([\\p{L}€£$¢¥₹]{1,8})\\.? ?(?:/|[ _]p(?:er|ro)[ _]|[ _]) ?|/ ?)([km]?wh)[er]?(?!\\p{L})",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    private static final Pattern CURRENCY = Pattern.compile(
            "(?<!\\p{L})(eur|euro|usd|gbp|sek|nok|dkk|chf|pln|czk|huf|ron|bgn|aud|cad|nzd|jpy|ct|cents?|pence|[öø]re)"
                    + "(?!\\p{L})|[€£$¥₹円]");
    private static final Pattern QUANTITY = Pattern.compile("(?i)(?<![\\p{L}/])([km]wh?|wh|(?<=[(\\[])w)(?!\\p{L})");

    /** A text that names two different units states none. */
    static StatedUnit in(String text) {
        String spaced = Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu})", " ");
        List<StatedUnit> found = new ArrayList<>();
        Matcher price = PRICE.matcher(spaced);
        while (price.find()) {
            Optional<Money> money = Optional.ofNullable(price.group(1)).flatMap(Money::parse);
            if (money.isPresent() || price.group().matches("(?i).*(/|p(er|ro)[ _]).*")) {
                found.add(new StatedUnit(money, Optional.of(spelt(price.group(2)))));
            }
        }
        List<Money> named = CURRENCY.matcher(spaced.toLowerCase(Locale.ROOT))
                .results()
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
                : QUANTITY.matcher(header).results().findFirst().map(found -> spelt(found.group(1)));
    }

    static boolean isOnlyAUnit(String cell) {
        return cell.length() < Cells.LONGEST
                && cell.matches("(?i)[(\\[]?([\\p{L}€£$¢¥₹]{1,8} ?/ ?)?[km]?wh?[)\\]]?|[(\\[]?(eur|€)[)\\]]?");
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
