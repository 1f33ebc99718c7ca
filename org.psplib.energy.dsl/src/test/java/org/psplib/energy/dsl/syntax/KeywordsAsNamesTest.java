package org.psplib.energy.dsl.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.psplib.energy.dsl.Texts;
import org.psplib.energy.dsl.lowering.Dates;
import org.psplib.energy.dsl.lowering.Unit;

/** A stored file keeps its meaning when one of its names becomes a keyword. */
class KeywordsAsNamesTest {
    private static final String NAMES = """
            tariff § { price 1 }
            loadshape § { allowed at most 9 }
            routing § { activity § { duration 1 each  uses § } }
            project § {
                horizon 9
                resource § skills other, § capacity 1 idle 1 changeover 1 from § to §
                resource crew skills §
                activity § { duration 1  needs §  uses crew, § 1  family § }
                activity b after § { mode § { duration 1  uses § }  fixed in mode § }
                activity c after b, § { on § { duration 1 }  starts after start of § lag 1  same machine as § }
                tariff §  loadshape §
            }
            project Orders extends § { order o of §  activity d after o.§ { duration 1 } }
            """;
    private static final String CURRENCY = """
            project P {
                horizon 2  currency §
                activity a { cost 5 §  duration 1 }
                activity b { duration 1  cost 5 § }
                tariff { price [1 §, 2] § every 1 except 3 § from 0 to 1  above surcharge 2 § fine 1 § }
            }
            """;

    static Stream<String> keywords() {
        Grammar grammar = Texts.parse("")
                .getResourceServiceProvider()
                .get(IGrammarAccess.class)
                .getGrammar();
        return GrammarUtil.getAllKeywords(grammar).stream()
                .filter(word -> word.matches("[a-z]+"))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("keywords")
    void eachKeywordMeansWhatItDoesBetweenBackticks(String word) {
        String quoted = "`" + word + "`";

        assertThat(Texts.lower(NAMES.replace("§", word))).isEqualTo(Texts.lower(NAMES.replace("§", quoted)));
        if (!CurrencyWords.RESERVED.contains(word)) {
            assertThat(Texts.lower(CURRENCY.replace("§", word))).isEqualTo(Texts.lower(CURRENCY.replace("§", quoted)));
            // A unit, a day or a month is a plain word, which a keyword would hide.
            assertThat(Unit.of(word)).isEmpty();
            assertThat(Stream.concat(Dates.dayNames().stream(), Dates.monthNames().stream()))
                    .noneMatch(name -> word.length() >= 3 && (name + "s").startsWith(word));
        }
    }
}
