package org.psplib.energy.dsl.ui;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.validation.Issue;
import org.psplib.energy.dsl.ide.QuickFix;

/** A file's problem markers. The editor writes them while the file is open, and the builder otherwise. */
public final class ProblemMarkers {
    public static final String TYPE = EnergyPlugin.ID + ".problem";
    public static final String CODE = "code";

    public static final String FIXABLE = "fixable";

    /** More markers than this slow the editor down, and tell the user nothing new. */
    private static final int MOST = 1_000;
    /** Eclipse refuses an attribute of more than 65,535 bytes. */
    private static final int LONGEST_MESSAGE = 20_000;

    private ProblemMarkers() {}

    public static String messageOf(Issue issue) {
        return shortened(issue.getMessage());
    }

    static String shortened(String message) {
        return message.length() <= LONGEST_MESSAGE ? message : message.substring(0, LONGEST_MESSAGE) + " …";
    }

    /** Errors come first, and a last marker says how many issues are left out. */
    private static List<Issue> shown(List<Issue> issues) {
        if (issues.size() <= MOST) {
            return issues;
        }
        Issue.IssueImpl rest = new Issue.IssueImpl();
        rest.setSeverity(Severity.INFO);
        rest.setMessage((issues.size() - MOST) + " more problems are not shown. Mend these first.");
        return Stream.concat(
                        issues.stream()
                                .sorted(Comparator.comparing(Issue::getSeverity))
                                .limit(MOST),
                        Stream.of(rest))
                .toList();
    }

    public static void replace(IFile file, List<Issue> issues) throws CoreException {
        try {
            file.getWorkspace().run(monitor -> write(file, issues), null, IWorkspace.AVOID_UPDATE, null);
        } catch (CoreException e) {
            // Markers take no lock, so the file may be deleted at any moment.
            if (file.exists()) {
                throw e;
            }
        }
    }

    private static void write(IFile file, List<Issue> issues) throws CoreException {
        file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
        List<Issue> shown = shown(issues);
        for (Issue issue : shown) {
            file.createMarker(TYPE, attributes(issue));
        }
        TableMarkers.replace(file, shown);
    }

    private static Map<String, Object> attributes(Issue issue) {
        Map<String, Object> attributes = new HashMap<>();
        attributes.put(IMarker.MESSAGE, messageOf(issue));
        attributes.put(FIXABLE, QuickFix.mayExistFor(issue));
        attributes.put(IMarker.SEVERITY, severityOf(issue));
        if (issue.getCode() != null) {
            attributes.put(CODE, issue.getCode());
        }
        if (issue.getLineNumber() != null) {
            attributes.put(IMarker.LINE_NUMBER, issue.getLineNumber());
        }
        if (issue.getOffset() != null && issue.getLength() != null) {
            attributes.put(IMarker.CHAR_START, issue.getOffset());
            attributes.put(IMarker.CHAR_END, issue.getOffset() + issue.getLength());
        }
        return attributes;
    }

    static int severityOf(Issue issue) {
        return switch (issue.getSeverity()) {
            case ERROR -> IMarker.SEVERITY_ERROR;
            case WARNING -> IMarker.SEVERITY_WARNING;
            default -> IMarker.SEVERITY_INFO;
        };
    }
}
