package org.psplib.energy.solve;

/** A solver will not take this project or these options. The message names the cause and is fit to show. */
public final class RefusalException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean aboutOptions;

    private RefusalException(String message, boolean aboutOptions) {
        super(message);
        this.aboutOptions = aboutOptions;
    }

    public static RefusalException ofProject(String message) {
        return new RefusalException(message, false);
    }

    public static RefusalException ofOptions(String message) {
        return new RefusalException(message, true);
    }

    public boolean isAboutOptions() {
        return aboutOptions;
    }
}
