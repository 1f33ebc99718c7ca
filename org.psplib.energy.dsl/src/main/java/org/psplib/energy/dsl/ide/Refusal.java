package org.psplib.energy.dsl.ide;

/** An editor command cannot be carried out. The message gives the cause and the remedy, and is fit to show. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
        super(message);
    }
}
