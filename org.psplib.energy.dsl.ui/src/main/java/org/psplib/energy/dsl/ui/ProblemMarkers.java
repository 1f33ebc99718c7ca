package org.psplib.energy.dsl.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.xtext.validation.Issue;

/** A file's problem markers. The editor writes them while the file is open, and the builder otherwise. */
public final class ProblemMarkers {
    public static final String TYPE = EnergyPlugin.ID + ".problem";
    public static final String CODE = "code";

    private ProblemMarkers() {}

    public static void replace(IFile file, List<Issue> issues) throws CoreException {
        file.getWorkspace()
                .run(
                        monitor -> {
                            if (file.exists()) {
                                file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
                                for (Issue issue : issues) {
                                    file.createMarker(TYPE, attributes(issue));
                                }
                            }
                        },
                        null,
                        IWorkspace.AVOID_UPDATE,
                        null);
    }

    private static Map<String, Object> attributes(Issue issue) {
        Map<String, Object> attributes = new HashMap<>();
        attributes.put(IMarker.MESSAGE, issue.getMessage());
        attributes.put(
                IMarker.SEVERITY,
                switch (issue.getSeverity()) {
                    case ERROR -> IMarker.SEVERITY_ERROR;
                    case WARNING -> IMarker.SEVERITY_WARNING;
                    default -> IMarker.SEVERITY_INFO;
                });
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
}
