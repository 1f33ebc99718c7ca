package org.psplib.energy.dsl.ui.editor;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.ide.Navigation;

/** F3 and Ctrl+click. */
public final class Links extends AbstractHyperlinkDetector {
    @Override
    public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        // Eclipse asks this for every file in the Generic Editor.
        return LiveModel.of(viewer)
                .flatMap(model -> Navigation.declaration(LiveModel.snapshotOf(viewer), region.getOffset()))
                .map(jump -> new IHyperlink[] {new Link(jump)})
                .orElse(null);
    }

    private record Link(Navigation.Jump jump) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return Edits.regionOf(jump.from());
        }

        @Override
        public String getTypeLabel() {
            return "Declaration";
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            Buffers.reveal(jump.file(), jump.to());
        }
    }
}
