package org.psplib.energy.dsl.ui.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.formats.TextFiles;
import org.psplib.energy.model.Limits;

/** Makes Eclipse open a file in the encoding in which the solver reads it, so that saving loses no accents. */
public final class EncodingDescriber implements ITextContentDescriber {
    private static final List<byte[]> MARKS =
            List.of(IContentDescription.BOM_UTF_8, IContentDescription.BOM_UTF_16BE, IContentDescription.BOM_UTF_16LE);

    @Override
    public int describe(InputStream contents, @Nullable IContentDescription description) throws IOException {
        if (description == null) {
            return INDETERMINATE;
        }
        byte[] bytes = contents.readNBytes(Limits.FILE_BYTES);
        Charset charset = TextFiles.charsetOf(bytes);
        Optional<byte[]> mark = MARKS.stream()
                .filter(one -> Arrays.equals(one, Arrays.copyOf(bytes, one.length))
                        && !charset.name().equals("UTF-32"))
                .findFirst();
        if (mark.isPresent() && description.isRequested(IContentDescription.BYTE_ORDER_MARK)) {
            description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark.get());
        }
        if (!charset.equals(StandardCharsets.UTF_8) && description.isRequested(IContentDescription.CHARSET)) {
            description.setProperty(IContentDescription.CHARSET, charset.name());
        }
        return INDETERMINATE;
    }

    /** Text that is decoded already says nothing about its encoding. */
    @Override
    public int describe(Reader contents, @Nullable IContentDescription description) {
        return INDETERMINATE;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
