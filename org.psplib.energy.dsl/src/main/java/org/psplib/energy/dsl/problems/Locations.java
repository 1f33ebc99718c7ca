package org.psplib.energy.dsl.problems;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.LineAndColumn;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.Location;

/** Turns places into the file, line and column that the command line prints. */
public final class Locations {
    private final Resource main;
    private final Path path;

    // A generated file can hold thousands of problems on one long line; they share its text.
    private final Map<Place, String> lines = new HashMap<>();

    /** The main file keeps the path that the user typed, and imported files are named in the same way. */
    public Locations(Resource main, Path path) {
        this.main = main;
        this.path = path;
    }

    public Diagnostic diagnostic(Problem problem) {
        return new Diagnostic(
                of(problem.place()),
                problem.isError() ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING,
                problem.code(),
                problem.message());
    }

    public synchronized Location of(Place marked) {
        Place place = marked.inText();
        INode root = NodeModelUtils.getNode(place.object()).getRootNode();
        LineAndColumn at = NodeModelUtils.getLineAndColumn(root, place.offset());
        Place lineStart = new Place(EcoreUtil.getRootContainer(place.object()), place.offset() - at.getColumn() + 1, 0);
        String line = lines.computeIfAbsent(lineStart, start -> lineAt(root.getText(), start.offset()));
        return new Location(fileOf(place.resource()), at.getLine(), at.getColumn(), place.length(), line);
    }

    private String fileOf(Resource resource) {
        if (resource.equals(main)) {
            return path.toString();
        }
        return path.resolveSibling(resource.getURI().deresolve(main.getURI()).toFileString())
                .normalize()
                .toString();
    }

    private static String lineAt(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return text.substring(start, end);
    }
}
