package org.psplib.energy.dsl.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.commands.Command;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.psplib.energy.dsl.ide.Hint;
import org.psplib.energy.dsl.ui.EnergyPlugin;

/** Derived facts at the ends of lines. Only those near the visible lines are made, since each one costs the editor time. */
public final class InlineHints extends AbstractCodeMiningProvider {
    /** How many lines above and below the visible ones get hints. */
    static final int MARGIN = 200;

    static final String TOGGLE = EnergyPlugin.ID + ".editor.hints";

    static void refresh(ITextViewer viewer) {
        if (viewer.getTextWidget() != null && viewer instanceof ISourceViewerExtension5 source) {
            source.updateCodeMinings();
        }
    }

    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor monitor) {
        CompletableFuture<List<? extends ICodeMining>> result = new CompletableFuture<>();
        Runnable answer = () -> hintsOf(viewer).ifPresent(result::complete);
        if (Display.getCurrent() != null) {
            answer.run();
        } else {
            PlatformUI.getWorkbench().getDisplay().asyncExec(answer);
        }
        return result;
    }

    /** Empty while the text awaits its analysis. The request then stays open, so the old hints move with the edits. */
    private Optional<List<ICodeMining>> hintsOf(ITextViewer viewer) {
        Command toggle =
                PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(TOGGLE);
        Optional<LiveModel> model = LiveModel.of(viewer);
        if (model.isEmpty()
                || !(Boolean) toggle.getState(RegistryToggleState.STATE_ID).getValue()) {
            return Optional.of(List.of());
        }
        return model.get().current().map(analysis -> minings(viewer, analysis));
    }

    private List<ICodeMining> minings(ITextViewer viewer, Analysis analysis) {
        IDocument document = viewer.getDocument();
        int first = viewer.getTopIndex() - MARGIN;
        int last = viewer.getBottomIndex() + MARGIN;
        Map<Integer, String> byLine = new TreeMap<>();
        List<ICodeMining> minings = new ArrayList<>();
        try {
            for (Hint hint : analysis.hints()) {
                int line = document.getLineOfOffset(hint.offset());
                if (first <= line && line <= last) {
                    byLine.merge(line, hint.text(), (left, right) -> left + " · " + right);
                }
            }
            for (Map.Entry<Integer, String> entry : byLine.entrySet()) {
                LineEndCodeMining mining = new LineEndCodeMining(document, entry.getKey(), this) {};
                mining.setLabel("   " + entry.getValue());
                minings.add(mining);
            }
        } catch (BadLocationException e) {
            // The text has changed meanwhile, and another analysis follows.
            return List.of();
        }
        return minings;
    }
}
