package org.psplib.energy.dsl.ui.testing;

/** Small inputs with known answers. */
public final class Samples {
    /** One crew does both in turn: the makespan is 7, or 5 at a higher energy. */
    public static final String PAIR = """
            project Pair {
                resource crew capacity 1
                activity a { uses crew 1  duration 2  energy 3 }
                activity b {
                    uses crew 1
                    mode slow { duration 5  energy 4 }
                    mode fast { duration 3  energy 9 }
                }
                maximize efficiency
            }
            """;

    /** In Patterson's format: jobs of 3 and 4 slots that cannot overlap, so the makespan is 7. */
    public static final String PATTERSON = """
            4 1
            2
            0 0 2 2 3
            3 2 1 4
            4 1 1 4
            0 0 0
            """;

    private Samples() {}

    /** A Patterson file that is too tight for a bound to end the search early. */
    public static String hard() {
        int jobs = 60;
        StringBuilder text = new StringBuilder((jobs + 2) + " 2\n17 19\n0 0 0 " + jobs);
        for (int job = 2; job <= jobs + 1; job++) {
            text.append(' ').append(job);
        }
        for (int job = 0; job < jobs; job++) {
            text.append("\n" + (3 + job * 7 % 11) + " " + (5 + job * 5 % 9) + " " + (4 + job * 3 % 13) + " 1 "
                    + (jobs + 2));
        }
        return text + "\n0 0 0 0\n";
    }
}
