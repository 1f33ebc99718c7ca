package org.psplib.energy.dsl.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.Optional;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.TextFiles;
import org.psplib.energy.model.Limits;

/** Reads a file in whatever encoding it has, and refuses one that is too large before the parser fills the memory. */
public class EnergyResource extends LazyLinkingResource {
    /** A file that is not text, or is too large. The message is fit to show. */
    public static final class Refused extends IOException {
        private static final long serialVersionUID = 1L;

        Refused(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }

    @Override
    protected Reader createReader(InputStream in) throws IOException {
        if (in instanceof LazyStringInputStream) {
            return super.createReader(in);
        }
        try {
            String text = TextFiles.decodeVerbatim(in.readNBytes(Limits.FILE_BYTES + 1), String.valueOf(getURI()));
            Optional<String> excess = SizeLimits.excessOf(text);
            if (excess.isPresent()) {
                throw new Refused(excess.get(), null);
            }
            return new StringReader(text);
        } catch (InputException e) {
            throw new Refused(e.diagnostics().get(0).message(), e);
        }
    }
}
