package org.psplib.energy.dsl.ui.editor;

import java.util.List;
import org.eclipse.xtext.validation.Issue;
import org.psplib.energy.dsl.ide.Hint;
import org.psplib.energy.dsl.ide.Outline;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.ide.Span;

/**
 * What one background pass found in one state of a text.
 *
 * @param revision the {@link LiveModel}'s count of changes when the text was taken
 */
record Analysis(
        long revision,
        Snapshot snapshot,
        List<Issue> issues,
        List<Hint> hints,
        List<Outline> outline,
        List<Span> folds) {}
