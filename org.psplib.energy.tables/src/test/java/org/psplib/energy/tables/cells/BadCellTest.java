package org.psplib.energy.tables.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadCellTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            a,b,c~x,1,soon~y,2,3                | 2 | 2  | Bad.                | soon
            a;b;c~x;1,5;soon~y;2,5;3            | 2 | 1  | Bad.                | 1,5
            a,b,c~"x, ""big"", y",1,soon~y,2,3  | 2 | 2  | Bad.                | soon
            a,b,c~"two~lines",1,soon~y,2,3      | 2 | 2  | Bad.                | soon
            a,b,c~3" pipe,1,soon~4" pipe,2,3    | 2 | 2  | Bad.                | soon
            a,b,c~x,1,2~y,"n/a",3               | 3 | -1 | "n/a" is no number. | "n/a"
            a,b,c~x,1,2~y,n/a,n/a               | 3 | -1 | "n/a" is no number. | y,n/a,n/a
            a,b,c~x,,2~y,2,3                    | 2 | 1  | It is empty.        | x,,2
            a,b,c~x,1~y,2,3                     | 2 | 2  | It is missing.      | x,1
            a,b,c~x,1,"open~y,2,3               | 2 | -1 | Never closed.       | x,1,"open
            """)
    void findsTheCellOrElseItsRow(String table, int line, int column, String message, String marked) {
        BadCell bad =
                new BadCell(Path.of("t.csv"), line, column < 0 ? OptionalInt.empty() : OptionalInt.of(column), message);
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            String text = table.replace("~", lineEnd);
            assertThat(new BadCell.Finder(text).spanOf(bad).map(span -> text.substring(span.from(), span.to())))
                    .contains(marked);
        }
    }

    @Test
    void aLineThatIsGoneHasNoSpan() {
        assertThat(new BadCell.Finder("a,1").spanOf(new BadCell(Path.of("t.csv"), 2, OptionalInt.of(0), "Bad.")))
                .isEmpty();
    }
}
