package org.psplib.energy.dsl.statements;

/** Where completion offers a rule's keywords. The grammar allows them in more places than the language does. */
public enum Offer {
    ANYWHERE,
    /** After the name of a file. */
    AFTER_FILE,
    /** After a list or a file, unless 'daily' has timed its values already. */
    AFTER_VALUES,
    /** On the line of a price. */
    AFTER_PRICE,
    /** On the line of a figure in a routing. */
    IN_ROUTING
}
