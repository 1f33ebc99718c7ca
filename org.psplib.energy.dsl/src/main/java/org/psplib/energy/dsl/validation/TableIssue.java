package org.psplib.energy.dsl.validation;

import org.eclipse.xtext.validation.Issue;
import org.psplib.energy.tables.cells.BadCell;

/** An issue at the statement that names a table, which also knows its cell in that table. */
public final class TableIssue extends Issue.IssueImpl {
    private final BadCell cell;

    TableIssue(BadCell cell) {
        this.cell = cell;
    }

    public BadCell cell() {
        return cell;
    }
}
