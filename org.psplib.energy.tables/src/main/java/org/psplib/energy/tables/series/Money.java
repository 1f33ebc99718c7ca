package org.psplib.energy.tables.series;

import java.util.Collections;
import java.util.Currency;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A unit of money as someone spelt it.
 *
 * @param currencies the ISO codes that it can mean
 * @param hundredth whether it is cents, pence or öre
 */
public record Money(String spelling, Set<String> currencies, boolean hundredth) {
    private static final Set<String> CROWNS = Set.of("SEK", "NOK", "DKK");
    private static final Set<String> DOLLARS = Set.of("USD", "AUD", "CAD", "NZD", "SGD", "MXN");
    private static final Set<String> CENTS = Set.of("EUR", "CHF", "USD", "AUD", "CAD", "NZD", "SGD", "ZAR");
    private static final Set<String> CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toUnmodifiableSet());

    public static Optional<Money> parse(String spelling) {
        String code = spelling.toUpperCase(Locale.ROOT);
        return Optional.ofNullable(
                switch (spelling.toLowerCase(Locale.ROOT)) {
                    case "€", "euro", "euros" -> new Money(spelling, Set.of("EUR"), false);
                    case "£" -> new Money(spelling, Set.of("GBP"), false);
                    case "$" -> new Money(spelling, DOLLARS, false);
                    case "us$" -> new Money(spelling, Set.of("USD"), false);
                    case "a$", "au$" -> new Money(spelling, Set.of("AUD"), false);
                    case "c$", "ca$" -> new Money(spelling, Set.of("CAD"), false);
                    case "r$" -> new Money(spelling, Set.of("BRL"), false);
                    case "円", "yen" -> new Money(spelling, Set.of("JPY"), false);
                    case "¥" -> new Money(spelling, Set.of("JPY", "CNY"), false);
                    case "₹", "rs" -> new Money(spelling, Set.of("INR"), false);
                    case "ft" -> new Money(spelling, Set.of("HUF"), false);
                    case "lei" -> new Money(spelling, Set.of("RON"), false);
                    case "tl", "₺" -> new Money(spelling, Set.of("TRY"), false);
                    case "грн", "₴" -> new Money(spelling, Set.of("UAH"), false);
                    case "руб", "₽" -> new Money(spelling, Set.of("RUB"), false);
                    case "лв", "lv" -> new Money(spelling, Set.of("BGN"), false);
                    case "din", "дин" -> new Money(spelling, Set.of("RSD"), false);
                    case "₩", "원", "won" -> new Money(spelling, Set.of("KRW"), false);
                    case "元", "yuan", "rmb" -> new Money(spelling, Set.of("CNY"), false);
                    case "₪", "nis" -> new Money(spelling, Set.of("ILS"), false);
                    case "fr", "sfr" -> new Money(spelling, Set.of("CHF"), false);
                    case "kr" -> new Money(spelling, CROWNS, false);
                    case "zł", "zl" -> new Money(spelling, Set.of("PLN"), false);
                    case "kč", "kc" -> new Money(spelling, Set.of("CZK"), false);
                    case "c", "ct", "cts", "cent", "cents", "¢" -> new Money(spelling, CENTS, true);
                    case "c€", "€c", "€ct", "ct€", "eurct", "eurocent", "snt" ->
                        new Money(spelling, Set.of("EUR"), true);
                    case "p", "pence" -> new Money(spelling, Set.of("GBP"), true);
                    case "rp", "rappen" -> new Money(spelling, Set.of("CHF"), true);
                    case "ore", "öre", "øre" -> new Money(spelling, CROWNS, true);
                    default -> CODES.contains(code) ? new Money(code, Set.of(code), false) : null;
                });
    }

    /** A currency in which the spelling can count, to name in advice. */
    public static String codeFor(String spelling) {
        return parse(spelling)
                .flatMap(money -> Stream.of("EUR", "USD", "SEK", "JPY")
                        .filter(money::canBe)
                        .findFirst()
                        .or(money::currency))
                .orElse(spelling);
    }

    public boolean canBe(String currency) {
        return currencies.contains(currency.toUpperCase(Locale.ROOT));
    }

    boolean agreesWith(Money other) {
        return hundredth == other.hundredth && !Collections.disjoint(currencies, other.currencies);
    }

    Optional<String> currency() {
        return currencies.size() == 1 ? currencies.stream().findFirst() : Optional.empty();
    }
}
