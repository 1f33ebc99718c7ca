package org.psplib.energy.dsl.statements;

/** The value that a keyword leads up to, as far as the editor and the messages need to know. */
public enum Operand {
    /** Nothing, or nothing that is a name or takes a unit. */
    OTHER,
    /** The name that the statement declares. */
    NEW_NAME,
    NAME,
    /** Names with commas between them. */
    NAMES,
    COUNT,
    COUNT_SERIES,
    /** A length of time. */
    LENGTH,
    /** A point in time. */
    TIME,
    POWER,
    POWER_SERIES,
    ENERGY,
    MONEY,
    MONEY_SERIES,
    /** Money per energy. */
    PRICE_SERIES,
    /** Money per power. */
    POWER_PRICE;

    public boolean isName() {
        return this == NEW_NAME || this == NAME || this == NAMES;
    }

    public boolean isAmount() {
        return this != OTHER && !isName();
    }

    public boolean isTime() {
        return this == LENGTH || this == TIME;
    }

    public boolean isMoney() {
        return this == MONEY || this == MONEY_SERIES || isPrice();
    }

    /** True for what takes 'per'. */
    public boolean isPrice() {
        return this == PRICE_SERIES || this == POWER_PRICE;
    }

    /** True for what options can follow. */
    public boolean takesOptions() {
        return this == COUNT_SERIES || this == POWER_SERIES || this == MONEY_SERIES || isPrice();
    }
}
