package org.psplib.energy.dsl.problems;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Guesses what a misspelt word was meant to be. */
public final class Suggestions {
    private static final int MOST = 3;
    private static final int LONGEST_WORD = 60;

    private Suggestions() {}

    /** The closest candidates, the likeliest first; empty where none is close. */
    public static List<String> near(String word, Collection<String> candidates) {
        if (word.length() > LONGEST_WORD) {
            return List.of();
        }
        int tolerance = Math.max(1, Math.min(3, (word.length() + 1) / 3));
        String lower = word.toLowerCase(Locale.ROOT);
        Map<String, Integer> distances = new LinkedHashMap<>();
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - word.length()) <= tolerance) {
                int distance = distance(lower, candidate.toLowerCase(Locale.ROOT));
                if (distance <= tolerance && distance < word.length()) {
                    distances.put(candidate, distance);
                }
            }
        }
        return distances.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .limit(MOST)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A sentence that offers the first suggestion, or else the given remedy. */
    public static String offer(List<String> suggestions, String remedy) {
        return suggestions.isEmpty() ? remedy : "Did you mean '" + suggestions.get(0) + "'?";
    }

    /** Edits between two words, where swapping neighbours counts as one. */
    private static int distance(String first, String second) {
        int[][] edits = new int[first.length() + 1][second.length() + 1];
        for (int i = 0; i <= first.length(); i++) {
            for (int j = 0; j <= second.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = edits[i - 1][j - 1] + (first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(change, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1
                        && j > 1
                        && first.charAt(i - 1) == second.charAt(j - 2)
                        && first.charAt(i - 2) == second.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[first.length()][second.length()];
    }
}
