package org.psplib.energy.formats;

import java.util.List;
import java.util.stream.Collectors;

/** A user's file cannot be used. The message is the rendered diagnostics, fit to show as it is. */
public class InputException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient List<Diagnostic> diagnostics;

    public InputException(List<Diagnostic> diagnostics) {
        super(diagnostics.stream().map(Diagnostic::render).collect(Collectors.joining("\n")));
        this.diagnostics = List.copyOf(diagnostics);
    }

    public InputException(Location location, String code, String message) {
        this(List.of(Diagnostic.error(location, code, message)));
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
