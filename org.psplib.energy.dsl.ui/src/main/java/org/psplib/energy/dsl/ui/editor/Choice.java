package org.psplib.energy.dsl.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.ide.Kind;
import org.psplib.energy.dsl.ide.Lines;
import org.psplib.energy.dsl.ide.Span;
import org.psplib.energy.dsl.ide.completion.Proposal;

/** One row of the completion list. It stays right while the user types on. */
final class Choice implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
    private final Proposal proposal;
    private final int lengthOfText;
    private Span selection = new Span(0, 0);

    Choice(Proposal proposal, int lengthOfText) {
        this.proposal = proposal;
        this.lengthOfText = lengthOfText;
    }

    @Override
    public boolean validate(IDocument document, int offset, @Nullable DocumentEvent event) {
        int start = proposal.edit().span().offset();
        try {
            return offset >= start && proposal.matches(document.get(start, offset - start));
        } catch (BadLocationException e) {
            return false;
        }
    }

    @Override
    public void apply(IDocument document) {
        insert(document);
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        List<Span> fields = insert(viewer.getDocument());
        if (fields.isEmpty()) {
            return;
        }
        try {
            LinkedModeModel model = new LinkedModeModel();
            for (Span field : fields) {
                LinkedPositionGroup group = new LinkedPositionGroup();
                group.addPosition(new LinkedPosition(viewer.getDocument(), field.offset(), field.length()));
                model.addGroup(group);
            }
            model.forceInstall();
            LinkedModeUI linked = new EditorLinkedModeUI(model, viewer);
            linked.setExitPosition(viewer, selection.offset(), 0, Integer.MAX_VALUE);
            linked.enter();
            selection = fields.get(0);
        } catch (BadLocationException e) {
            throw new IllegalStateException("The fields lie in the text that was just inserted.", e);
        }
    }

    /** Returns a template's fields. */
    private List<Span> insert(IDocument document) {
        Span old = proposal.edit().span();
        String text = proposal.edit().text();
        List<Span> fields = new ArrayList<>();
        if (proposal.kind() == Kind.TEMPLATE) {
            String all = document.get();
            Matcher field = Proposal.FIELD.matcher(
                    text.replace("\n", Lines.delimiterOf(all) + Lines.indentAt(all, old.offset()))
                            .replaceAll("(?m)^[ \\t]+$", ""));
            StringBuilder plain = new StringBuilder();
            while (field.find()) {
                field.appendReplacement(plain, "$1");
                fields.add(new Span(
                        old.offset() + plain.length() - field.group(1).length(),
                        field.group(1).length()));
            }
            text = field.appendTail(plain).toString();
        }
        try {
            document.replace(old.offset(), Math.max(0, old.length() + document.getLength() - lengthOfText), text);
        } catch (BadLocationException e) {
            throw new IllegalStateException("The proposal was made for another text.", e);
        }
        selection = new Span(old.offset() + text.length(), 0);
        return fields;
    }

    @Override
    public Point getSelection(IDocument document) {
        return new Point(selection.offset(), selection.length());
    }

    @Override
    public String getDisplayString() {
        return proposal.label();
    }

    @Override
    public StyledString getStyledDisplayString() {
        return new StyledString(proposal.label()).append("   " + proposal.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage() {
        return Icons.of(proposal.kind());
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
        return null;
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}
}
