package org.psplib.energy.dsl.ide.completion;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.dsl.energy.ColumnOption;
import org.psplib.energy.dsl.energy.FileOption;
import org.psplib.energy.dsl.energy.FilterOption;
import org.psplib.energy.dsl.energy.HeadersOption;
import org.psplib.energy.dsl.energy.OrdersFile;
import org.psplib.energy.dsl.energy.Series;
import org.psplib.energy.dsl.energy.SheetOption;
import org.psplib.energy.dsl.ide.Edit;
import org.psplib.energy.dsl.ide.Kind;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.lowering.DataFiles;
import org.psplib.energy.dsl.scoping.TableOrders;
import org.psplib.energy.dsl.scoping.TableWords;
import org.psplib.energy.dsl.syntax.Spelling;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.TableFile;
import org.psplib.energy.tables.series.TableOutline;

/** What the words after a table's name can name in it: sheets, series, headers and cells. */
final class TableProposals {
    static final String ROLE = "RoleHeader.role";
    static final Set<String> STRINGS = Set.of(
            "SheetOption.sheet",
            "ColumnOption.columns",
            "RoleHeader.header",
            "FilterOption.header",
            "FilterOption.values");

    private final Snapshot snapshot;
    private final Caret caret;

    TableProposals(Snapshot snapshot, Caret caret) {
        this.snapshot = snapshot;
        this.caret = caret;
    }

    List<Proposal> of(String feature) {
        Optional<FileOption> option = caret.previous()
                .filter(token -> feature.equals(ROLE) || STRINGS.contains(feature))
                .flatMap(token -> snapshot.objectAt(token.span().offset(), FileOption.class));
        if (option.isEmpty()) {
            return List.of();
        }
        if (option.get() instanceof HeadersOption named && feature.equals(ROLE)) {
            return TableWords.rolesIn(named.eContainer()).stream()
                    .filter(role -> named.getHeaders().stream().noneMatch(column -> role.equals(column.getRole())))
                    .map(role ->
                            new Proposal(Kind.VALUE, role, "what a column holds", new Edit(caret.replaced(), role)))
                    .toList();
        }
        try {
            return strings(feature, option.get());
        } catch (InputException e) {
            // The validator says why the file cannot be read.
            return List.of();
        }
    }

    private List<Proposal> strings(String feature, FileOption option) throws InputException {
        EObject statement = option.eContainer();
        Optional<Path> file = statement instanceof Series series
                ? DataFiles.pathOf(series)
                : statement instanceof OrdersFile orders ? TableOrders.pathOf(orders) : Optional.empty();
        if (file.isEmpty()) {
            return List.of();
        }
        if (option instanceof SheetOption) {
            return strings(TableFile.open(file.get()).sheets(), "sheet");
        }
        if (option instanceof ColumnOption && statement instanceof Series series) {
            return strings(DataFiles.read(series).columns(), "column");
        }
        TableOutline table = TableOutline.of(file.get(), TableWords.sheetIn(statement.eContents()));
        if (option instanceof FilterOption filter && feature.equals("FilterOption.values")) {
            return strings(table.cellsUnder(String.valueOf(filter.getHeader())), "cell");
        }
        return strings(table.headers(), "header");
    }

    private List<Proposal> strings(List<String> texts, String detail) {
        return texts.stream()
                .map(text -> new Proposal(Kind.VALUE, text, detail, new Edit(caret.replaced(), Spelling.string(text))))
                .toList();
    }
}
