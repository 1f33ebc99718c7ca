package org.psplib.energy.tables.series;

/**
 * How rows become slots.
 *
 * @param blends whether a slot takes the mean of its rows; else a change inside it is an error, since the mean of two
 *     limits is no limit
 * @param perHour whether each value is the energy of its row, and so is divided by the row's hours
 */
public record Sampling(boolean blends, boolean perHour) {
    public static final Sampling MEAN = new Sampling(true, false);
    public static final Sampling LIMIT = new Sampling(false, false);
}
