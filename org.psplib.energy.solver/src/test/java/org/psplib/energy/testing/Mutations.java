package org.psplib.energy.testing;

import java.util.List;
import java.util.Random;

/** Damages a text in a few places, as a slip of the hand or a bad copy would. */
public final class Mutations {
    private static final List<String> INSERTS = List.of(
            "0",
            "1",
            "7",
            "-1",
            " ",
            "\n",
            "\t",
            "99999999999999999999",
            "1000000000000",
            "2147483648",
            "1e999999999",
            ".5",
            ",",
            ";",
            ":",
            "\"",
            "\\",
            "[",
            "]",
            "{",
            "}",
            "null",
            "x",
            "é",
            "*",
            "N 1");

    private Mutations() {}

    public static String of(String text, Random random) {
        StringBuilder mutant = new StringBuilder(text);
        for (int left = 1 + random.nextInt(3); left > 0 && !mutant.isEmpty(); left--) {
            int at = random.nextInt(mutant.length());
            int lineStart = mutant.lastIndexOf("\n", at - 1) + 1;
            int lineEnd = Math.max(mutant.indexOf("\n", at), at) + 1;
            String insert = INSERTS.get(random.nextInt(INSERTS.size()));
            switch (random.nextInt(9)) {
                case 0 -> mutant.setLength(at);
                case 1 -> mutant.delete(lineStart, lineEnd);
                case 2 -> mutant.insert(lineStart, mutant.substring(lineStart, lineEnd));
                case 3, 4 -> mutant.deleteCharAt(at);
                case 5, 6 -> mutant.replace(at, at + 1, insert);
                default -> mutant.insert(at, insert);
            }
        }
        return mutant.toString();
    }
}
