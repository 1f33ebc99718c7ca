package org.psplib.energy.dsl.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.Import;
import org.psplib.energy.dsl.energy.LoadShapeSetting;
import org.psplib.energy.dsl.energy.MachineMode;
import org.psplib.energy.dsl.energy.ModeDecl;
import org.psplib.energy.dsl.energy.Named;
import org.psplib.energy.dsl.energy.ObjectiveSetting;
import org.psplib.energy.dsl.energy.OrderDecl;
import org.psplib.energy.dsl.energy.OrdersFile;
import org.psplib.energy.dsl.energy.ProjectDecl;
import org.psplib.energy.dsl.energy.TariffSetting;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.syntax.References;

/** One row of a file's outline, with the rows under it. */
public record Outline(Kind kind, String name, String detail, Span whole, Span focus, List<Outline> children) {
    private static final int LONGEST_DETAIL = 60;

    public static List<Outline> of(Snapshot snapshot) {
        return under(snapshot.content());
    }

    /** The blocks, lists and comments that take several lines, by the text alone, so that they outlast a syntax error. */
    public static List<Span> folds(String text) {
        List<Span> spans = new ArrayList<>(CommentsAndStrings.blockComments(text));
        String code = CommentsAndStrings.blanked(text);
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = 0; at < code.length(); at++) {
            char c = code.charAt(at);
            if (c == '{' || c == '[') {
                open.push(at);
            } else if (Typing.isBracket(c) && !open.isEmpty()) {
                spans.add(Span.between(open.pop(), at + 1));
            }
        }
        Lines lines = new Lines(text);
        spans.removeIf(span -> lines.lineOf(span.offset()) == lines.lineOf(span.end() - 1));
        spans.sort(Comparator.comparingInt(Span::offset));
        return spans;
    }

    /** An object's text on one line, without comments. */
    public static String excerpt(EObject object, int longest) {
        INode node = NodeModelUtils.getNode(object);
        String text = node == null ? Place.of(object).text() : NodeModelUtils.getTokenText(node);
        return text.length() <= longest ? text : text.substring(0, longest - 1) + "…";
    }

    /** A few words on a declaration, to stand beside its name. */
    public static String detailOf(EObject object) {
        if (object instanceof Named named && named.getTitle() != null) {
            return named.getTitle();
        }
        if (object instanceof ProjectDecl) {
            return References.nameIn(object).map(base -> "extends " + base).orElse("");
        }
        if (object instanceof OrderDecl order) {
            return Stream.concat(
                            Stream.of("of " + References.nameIn(order).orElse("")),
                            order.eContents().stream().limit(3).map(part -> excerpt(part, LONGEST_DETAIL)))
                    .collect(Collectors.joining("  "));
        }
        if (object instanceof ActivityDecl activity) {
            return activity.getHeader() == null ? "" : excerpt(activity.getHeader(), LONGEST_DETAIL);
        }
        return object.eContents().stream()
                .filter(part -> Kind.of(object) == Kind.RESOURCE || object instanceof ModeDecl)
                .limit(3)
                .map(part -> excerpt(part, LONGEST_DETAIL))
                .collect(Collectors.joining("  "));
    }

    private static List<Outline> under(EObject parent) {
        return parent.eContents().stream().flatMap(child -> row(child).stream()).toList();
    }

    private static Optional<Outline> row(EObject object) {
        if (object instanceof Named named) {
            return Optional.ofNullable(named.getName())
                    .filter(name -> !name.isBlank())
                    .map(name -> new Outline(
                            Kind.of(named),
                            name,
                            detailOf(named),
                            Span.of(named),
                            Span.of(Place.of(named)),
                            under(named)));
        }
        if (object instanceof Import statement) {
            return leaf(object, Kind.FILE, "import", Objects.toString(statement.getPath(), ""));
        }
        if (object instanceof OrdersFile table) {
            return leaf(object, Kind.FILE, "orders file", Objects.toString(table.getFile(), ""));
        }
        if (object instanceof MachineMode) {
            return leaf(object, Kind.MODE, "on " + References.nameIn(object).orElse(""), detailOf(object));
        }
        if (object instanceof TariffSetting || object instanceof LoadShapeSetting) {
            return leaf(
                    object,
                    Kind.of(object),
                    Kind.of(object).label(),
                    References.nameIn(object).orElse(""));
        }
        return object instanceof ObjectiveSetting
                ? leaf(object, Kind.VALUE, excerpt(object, LONGEST_DETAIL), "")
                : Optional.empty();
    }

    private static Optional<Outline> leaf(EObject object, Kind kind, String name, String detail) {
        return Optional.of(
                new Outline(kind, name, detail, Span.of(object), Span.of(Place.ofKeyword(object)), List.of()));
    }
}
