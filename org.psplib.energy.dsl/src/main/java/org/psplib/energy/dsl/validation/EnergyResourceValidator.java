package org.psplib.energy.dsl.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LineAndColumn;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;

/**
 * Hands {@link Validation} to Xtext. The checks look at whole projects, so this leaves out EMF's walk over each object,
 * which would cost more than all of them together.
 */
public class EnergyResourceValidator implements IResourceValidator {
    @Override
    public List<Issue> validate(Resource resource, CheckMode mode, @Nullable CancelIndicator cancel) {
        if (!(resource instanceof XtextResource text) || text.getParseResult() == null) {
            return List.of();
        }
        return issuesOf(new Validation(text, cancel == null ? CancelIndicator.NullImpl : cancel).all(), text);
    }

    public static List<Issue> issuesOf(List<Problem> problems, XtextResource resource) {
        INode root = resource.getParseResult().getRootNode();
        return problems.stream().map(problem -> issue(problem, root)).collect(Collectors.toCollection(ArrayList::new));
    }

    private static Issue issue(Problem problem, INode root) {
        Place place = problem.place();
        LineAndColumn from = NodeModelUtils.getLineAndColumn(root, place.offset());
        LineAndColumn to = NodeModelUtils.getLineAndColumn(root, place.offset() + place.length());
        Issue.IssueImpl issue =
                problem.cell().<Issue.IssueImpl>map(TableIssue::new).orElseGet(Issue.IssueImpl::new);
        issue.setSeverity(problem.isError() ? Severity.ERROR : Severity.WARNING);
        issue.setType(CheckType.FAST);
        issue.setSyntaxError(problem.code().equals(IssueCodes.SYNTAX));
        issue.setCode(problem.code());
        issue.setMessage(problem.message());
        issue.setData(problem.data().toArray(String[]::new));
        issue.setUriToProblem(EcoreUtil.getURI(place.object()));
        issue.setOffset(place.offset());
        issue.setLength(place.length());
        issue.setLineNumber(from.getLine());
        issue.setColumn(from.getColumn());
        issue.setLineNumberEnd(to.getLine());
        issue.setColumnEnd(to.getColumn());
        return issue;
    }
}
