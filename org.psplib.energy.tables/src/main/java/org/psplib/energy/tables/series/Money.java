package org.psplib.energy.tables.series;

import java.util.Collections;
import java.util.Currency;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A unit of money as someone spelt it.
 *
 * @param currencies the ISO codes that it can mean
 * @param hundredth whether it is cents, pence or öre
 */
record Money(String spelling, Set<String> currencies, boolean hundredth) {
    private static final Set<String> CROWNS = Set.of("SEK", "NOK", "DKK");
    private static final Set<String> DOLLARS = Set.of("USD", "AUD", "CAD", "NZD", "SGD", "MXN");
    private static final Set<String> CENTS = Set.of("EUR", "CHF", "USD", "AUD", "CAD", "NZD", "SGD", "ZAR");
    private static final Set<String> CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toUnmodifiableSet());

    static Optional<Money> parse(String spelling) {
        String code = spelling.toUpperCase(Locale.ROOT);
        return Optional.ofNullable(
                switch (spelling.toLowerCase(Locale.ROOT)) {
                    case "€", "euro", "euros" -> new Money(spelling, Set.of("EUR"), false);
                    case "£" -> new Money(spelling, Set.of("GBP"), false);
                    case "$" -> new Money(spelling, DOLLARS, false);
                    case "kr" -> new Money(spelling, CROWNS, false);
                    case "zł" -> new Money(spelling, Set.of("PLN"), false);
                    case "kč" -> new Money(spelling, Set.of("CZK"), false);
                    case "c", "ct", "cts", "cent", "cents", "¢" -> new Money(spelling, CENTS, true);
                    case "c€", "€c", "€ct", "ct€", "eurct", "eurocent", "snt" ->
                        new Money(spelling, Set.of("EUR"), true);
                    case "p", "pence" -> new Money(spelling, Set.of("GBP"), true);
                    case "rp", "rappen" -> new Money(spelling, Set.of("CHF"), true);
                    case "ore", "öre", "øre" -> new Money(spelling, CROWNS, true);
                    default -> CODES.contains(code) ? new Money(code, Set.of(code), false) : null;
                });
    }

    boolean canBe(String currency) {
        return currencies.contains(currency.toUpperCase(Locale.ROOT));
    }

    boolean agreesWith(Money other) {
        return hundredth == other.hundredth && !Collections.disjoint(currencies, other.currencies);
    }

    Optional<String> currency() {
        return currencies.size() == 1 ? currencies.stream().findFirst() : Optional.empty();
    }
}
