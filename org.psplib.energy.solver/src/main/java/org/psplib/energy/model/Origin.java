package org.psplib.energy.model;

import java.util.List;
import java.util.Map;

/**
 * What a benchmark file says beside the problem. Its dummy source and sink are not activities of the project.
 *
 * @param firstNumber the job number of the first activity
 * @param dummyNumbers the job numbers of the dummies that were left out
 * @param header fields that a writer of the same format repeats
 */
public record Origin(int firstNumber, List<Integer> dummyNumbers, Map<String, String> header) {
    public static final Origin NONE = new Origin(1, List.of(), Map.of());

    public Origin {
        dummyNumbers = List.copyOf(dummyNumbers);
        header = Map.copyOf(header);
    }
}
