package org.psplib.energy.tables.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.TableOptions;

class PriceMutationTest {
    private static final String NOISE = "0123456789,;.:-+/\"\n\t TZe€[]{}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "price\n0,5\n2\n-1,25\n",
                "MTU (CET),Price [EUR/MWh]\n27.10.2024 01:00 - 27.10.2024 02:00,1.5\n27.10.2024 02:00 - 27.10.2024 03:00,2\n",
                "Title\n;Hours;SE3\n27-10-2024;00 - 01;1,5\n27-10-2024;01 - 02;2,5\n27-10-2024;02 - 03;3\n",
                "MARGINALPDBC;\n2024;10;27;1;1.5;2;\n2024;10;27;2;1;2;\n2024;10;27;25;1;2;\n*\n",
                "date,hour,quarter,dst,price\n27/10/2024,2,1,N,1\n27/10/2024,2,2,N,2\n27/10/2024,3,1,N,3\n27/10/2024,3B,2,Y,4\n",
                "{\"a\":{\"2024-10-27 01:00\":1,\"2024-10-27 02:00\":2},\"b\":{\"2024-10-27 01:00\":3,\"2024-10-27 02:00\":4}}",
                "<r><p at='2024-10-27 01:00'>1</p><p at='2024-10-27 02:00'>2</p></r>",
                "<XMarketDocument><TimeSeries><curveType>A03</curveType><Period><timeInterval><start>2024-10-26T23:00Z</start>"
                        + "<end>2024-10-27T01:00Z</end></timeInterval><resolution>PT60M</resolution><Point><position>1</position>"
                        + "<price.amount>1</price.amount></Point></Period></TimeSeries></XMarketDocument>",
                "from,to,price\n22:00,03:00,1\n03:00,22:00,2\n",
                "t,p\nOct 27, 2024 1:00 AM,1\n2024-10-27T01:00:00+02:00,2\n2024-10-27T02:00:00+02:00,2e1\n",
                "{\"unit\":\"ct/kWh\",\"data\":[{\"t\":1729983600000,\"p\":{\"a\":1.5}},{\"t\":1729987200000,\"p\":{\"a\":2}}]}"
            })
    void aDamagedFileIsReadOrRefusedWithAMessage(String clean) {
        Random random = new Random(7);
        int refused = 0;
        int trials = Integer.getInteger("mutations", 400);
        for (int trial = 0; trial < trials; trial++) {
            String text = mutate(clean, random);
            try {
                use(text);
            } catch (InputException e) {
                assertThat(e.getMessage()).startsWith("prices.csv").doesNotContain("Exception");
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("Crashed on:\n" + text, e);
            }
        }
        assertThat(refused).isBetween(1, trials - 1);
    }

    private static void use(String text) throws InputException {
        SeriesColumn column = SeriesTable.parse(text, "prices.csv").column(Optional.of("1"));
        assertThat(column.summary(TableOptions.NONE).line()).contains("value");
        column.scale(
                Optional.empty(),
                Optional.of("kWh").filter(per -> !column.unit().contains("per")),
                Optional.empty());
        if (column.isTimed()) {
            Prices.slots(column, "2024-10-27T01:00", "Europe/Berlin", 30, 2);
        } else {
            column.values();
        }
    }

    private static String mutate(String clean, Random random) {
        StringBuilder text = new StringBuilder(clean);
        for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
            int at = random.nextInt(text.length());
            int to = Math.min(text.length(), at + 1 + random.nextInt(12));
            char noise = NOISE.charAt(random.nextInt(NOISE.length()));
            switch (random.nextInt(5)) {
                case 0 -> text.setCharAt(at, noise);
                case 1 -> text.insert(at, noise);
                case 2 -> text.delete(at, to);
                case 3 -> text.insert(random.nextInt(text.length()), text.substring(at, to));
                default -> text.insert(at, String.valueOf(noise).repeat(random.nextInt(60)));
            }
        }
        return text.toString();
    }
}
