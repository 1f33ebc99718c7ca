package org.psplib.energy.method.lists;

/**
 * The temperature of one cooling, which falls evenly on a logarithmic scale. It may first be steered to where a given share
 * of the moves for the worse is accepted, which needs no scale of the loss.
 */
final class Thermostat {
    /** The part of the cooling in which it is steered. */
    private static final double STEERING = 0.06;

    /** By about this share an accepted move lowers the temperature: much at first, while it is still a guess. */
    private static final double FIRST_GAIN = 0.2;

    private static final double LAST_GAIN = 0.02;
    private static final double SETTLING = 0.98;

    /** Where no move is ever accepted, the temperature must not grow beyond all numbers. */
    private static final double RANGE = 1e6;

    private final double guess;
    private final double fall;
    private final double acceptedShare;
    private double hot;
    private double gain = FIRST_GAIN;
    private double factor = 1;

    /**
     * @param fall the last temperature as a share of the first
     * @param acceptedShare 0 where the guess is taken as it is
     */
    Thermostat(double guess, double fall, double acceptedShare) {
        this.guess = guess;
        this.fall = fall;
        this.acceptedShare = acceptedShare;
        hot = guess;
    }

    double temperature() {
        return hot * factor;
    }

    /** @param progress from 0 to 1 */
    void advanceTo(double progress) {
        factor = Math.pow(fall, Math.max(0, progress - STEERING) / (1 - STEERING));
    }

    /** After a move for the worse. */
    void record(boolean accepted) {
        if (factor == 1 && acceptedShare > 0) {
            hot = Math.min(guess * RANGE, hot * (1 + gain * (accepted ? acceptedShare - 1 : acceptedShare)));
            gain = accepted ? Math.max(LAST_GAIN, SETTLING * gain) : gain;
        }
    }
}
