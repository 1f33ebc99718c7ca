package org.psplib.energy.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.dsl.energy.OrdersFile;
import org.psplib.energy.dsl.energy.Series;
import org.psplib.energy.dsl.scoping.TableWords;
import org.psplib.energy.tables.cells.Remedy;

/** The quick fixes that write, change or remove the words after a table's name. */
final class TableFixes {
    private TableFixes() {}

    /** The marked text is the file's name. */
    static List<QuickFix> of(Snapshot snapshot, Span marked, List<String> data) {
        List<EObject> options = new ArrayList<>();
        snapshot.objectAt(marked.offset(), Series.class).ifPresent(series -> options.addAll(series.getOptions()));
        snapshot.objectAt(marked.offset(), OrdersFile.class).ifPresent(orders -> options.addAll(orders.getOptions()));
        return data.stream()
                .flatMap(item -> TableWords.remedyIn(item).stream())
                .map(remedy -> fix(snapshot.text(), marked, options, remedy))
                .toList();
    }

    private static QuickFix fix(String text, Span file, List<EObject> options, Remedy remedy) {
        List<Span> old = options.stream()
                .filter(option -> TableWords.concerns(option, remedy.topic()))
                .map(Span::of)
                .toList();
        if (old.isEmpty()) {
            int end = options.stream().mapToInt(option -> Span.of(option).end()).reduce(file.end(), Math::max);
            return new QuickFix("Add '" + remedy.words() + "'", List.of(Edit.insert(end, " " + remedy.words())));
        }
        List<Edit> edits = new ArrayList<>();
        for (Span span : old) {
            boolean replaced = edits.isEmpty() && !remedy.words().isEmpty();
            int from = text.charAt(span.offset() - 1) == ' ' ? span.offset() - 1 : span.offset();
            edits.add(replaced ? new Edit(span, remedy.words()) : Edit.delete(from, span.end()));
        }
        String removed = old.stream().map(span -> span.in(text)).collect(Collectors.joining(" "));
        return new QuickFix(
                remedy.words().isEmpty() ? "Remove '" + removed + "'" : "Change to '" + remedy.words() + "'", edits);
    }
}
