package org.psplib.energy.dsl.ui.editor;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.ide.CommentsAndStrings;
import org.psplib.energy.dsl.ide.Lines;
import org.psplib.energy.dsl.ide.Span;
import org.psplib.energy.dsl.ide.Token;
import org.psplib.energy.dsl.ide.Tokens;
import org.psplib.energy.dsl.ui.EnergyPlugin;

/** Colours the lines that change, in the theme's colours. */
public final class Colouring extends PresentationReconciler implements IPresentationDamager, IPresentationRepairer {
    static final String COLOURS = EnergyPlugin.ID + ".colour.";

    /** The widget slows down with its number of styles, so a longer text is coloured only around what is visible. */
    private static final int LARGE = 100_000;

    private static final int MARGIN = 12_000;

    private final IThemeManager themes = PlatformUI.getWorkbench().getThemeManager();
    private IDocument document = new Document();
    /** Where block comments start and end, counted from the end of the text, so that an edit before them changes nothing. */
    private List<Integer> commentEdges = List.of();

    private IPropertyChangeListener recolour = event -> {};
    private Supplier<Span> visible = () -> new Span(0, 0);
    private int colouredAt;

    @Override
    public void install(ITextViewer viewer) {
        setDamager(this, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(this, IDocument.DEFAULT_CONTENT_TYPE);
        recolour = event -> {
            if (event.getProperty().startsWith(COLOURS)
                    || event.getProperty().equals(IThemeManager.CHANGE_CURRENT_THEME)) {
                viewer.invalidateTextPresentation();
            }
        };
        themes.addPropertyChangeListener(recolour);
        visible = () -> Span.between(
                viewer.getTopIndexStartOffset(),
                Math.max(viewer.getTopIndexStartOffset(), viewer.getBottomIndexEndOffset()));
        viewer.addViewportListener(pixel -> {
            if (document.getLength() > LARGE && Math.abs(visible.get().offset() - colouredAt) > MARGIN / 2) {
                colouredAt = visible.get().offset();
                viewer.invalidateTextPresentation();
            }
        });
        super.install(viewer);
    }

    @Override
    public void uninstall() {
        themes.removePropertyChangeListener(recolour);
        super.uninstall();
    }

    @Override
    public void setDocument(@Nullable IDocument next) {
        document = next == null ? new Document() : next;
        commentEdges = edgesOf(document.get());
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        String text = document.get();
        int end = Lines.endOf(
                text,
                Math.min(
                        text.length(),
                        event.getOffset()
                                + (event.getText() == null ? 0 : event.getText().length())));
        List<Integer> before = commentEdges;
        commentEdges = edgesOf(text);
        Predicate<Integer> later = edge -> edge < text.length() - end;
        boolean sameBelow = before.stream()
                .filter(later)
                .toList()
                .equals(commentEdges.stream().filter(later).toList());
        return Edits.regionOf(Span.between(Lines.startOf(text, event.getOffset()), sameBelow ? end : text.length()));
    }

    private static List<Integer> edgesOf(String text) {
        return CommentsAndStrings.blockComments(text).stream()
                .flatMap(span -> Stream.of(text.length() - span.offset(), text.length() - span.end()))
                .toList();
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        Span wanted = clipped(new Span(damage.getOffset(), damage.getLength()));
        ColorRegistry colours = themes.getCurrentTheme().getColorRegistry();
        int done = wanted.offset();
        for (Token token : Tokens.around(document.get(), wanted)) {
            int start = Math.max(token.span().offset(), wanted.offset());
            int end = Math.min(token.span().end(), wanted.end());
            Token.Role role = token.role();
            if (start < end && role != Token.Role.NAME && role != Token.Role.SIGN) {
                addPlain(presentation, done, start);
                int font = role == Token.Role.KEYWORD || role == Token.Role.DECLARED_NAME ? SWT.BOLD : SWT.NORMAL;
                presentation.addStyleRange(new StyleRange(
                        start, end - start, colours.get(COLOURS + role.name().toLowerCase(Locale.ROOT)), null, font));
                done = end;
            }
        }
        addPlain(presentation, done, wanted.end());
    }

    private Span clipped(Span damage) {
        if (document.getLength() <= LARGE) {
            return damage;
        }
        Span shown = visible.get();
        int start = Math.min(damage.end(), Math.max(damage.offset(), shown.offset() - MARGIN));
        return Span.between(start, Math.max(start, Math.min(damage.end(), shown.end() + MARGIN)));
    }

    private static void addPlain(TextPresentation presentation, int start, int end) {
        if (start < end) {
            presentation.addStyleRange(new StyleRange(start, end - start, null, null));
        }
    }
}
