package org.psplib.energy.tables.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.psplib.energy.formats.InputException;

class SelectionTest {
    private static final TableSource SOURCE = TableSource.ofText("t.csv", "");
    private static final Row HEADER = row(2, "Order", "Status", "Plant", "Qty", "Qty");
    private static final List<Row> ROWS = List.of(
            row(3, "a", "REL", "1"), row(4, "b", "pcnf", "2"), row(5, "c", "TECO", "1"), row(6, "d", "REL PRT", "1"));

    private final List<String> warnings = new ArrayList<>();

    private static Row row(int number, String... cells) {
        return new Row(number, List.of(cells));
    }

    private List<String> kept(Selection selection) throws InputException {
        return selection
                .kept(
                        SOURCE,
                        HEADER,
                        ROWS,
                        problem -> warnings.add(problem.diagnostic().message()))
                .stream()
                .map(row -> row.cell(0))
                .toList();
    }

    @Test
    void aColumnIsNamedByItsHeaderOrItsLetter() throws InputException {
        Selection selection = Selection.ALL.with("order", " ORDER").with("quantity", "E");
        assertThat(selection.headerAmong(List.of(row(1, "Open orders"), HEADER)))
                .contains(HEADER);
        assertThat(selection.columnsIn(SOURCE, HEADER)).isEqualTo(Map.of("order", 0, "quantity", 4));
    }

    @Test
    void aHeaderThatMeansNoSingleColumnIsRefused() {
        assertThatThrownBy(() -> Selection.ALL.with("quantity", "Qty").columnsIn(SOURCE, HEADER))
                .hasMessageContaining("by its letter: \"D\", \"E\"");
        assertThatThrownBy(() -> kept(Selection.ALL.where("State", List.of("REL"))))
                .hasMessageContaining("The headers are \"Order\", \"Status\"");
    }

    @Test
    void aRowMustPassEveryFilter() throws InputException {
        Selection open = Selection.ALL.where("Status", List.of("REL", "PCNF"));
        assertThat(kept(open)).containsExactly("a", "b");
        assertThat(warnings).singleElement().asString().contains("leaves out the rows with \"REL PRT\"");
        assertThat(kept(open.where("Plant", List.of("2")))).containsExactly("b");
    }

    @Test
    void aFilterThatKeepsNothingShowsWhatTheColumnHolds() throws InputException {
        assertThat(kept(Selection.ALL.where("Plant", List.of("3")))).isEmpty();
        assertThat(warnings)
                .containsExactly("No row passes 'where \"Plant\" is \"3\"'. The column holds \"1\", \"2\".");
    }
}
