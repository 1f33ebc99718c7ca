package org.psplib.energy.study.bench;

import java.util.List;
import java.util.stream.IntStream;

/** Part {@code index} of {@code count}, from 1. The parts of a campaign do not overlap, and leave nothing out. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    public Shard {
        if (index < 1 || index > count) {
            throw new IllegalArgumentException(
                    "There is no shard " + index + " of " + count + ". Write K/N with K from 1 to N.");
        }
    }

    public static Shard parse(String text) {
        if (!text.matches("[0-9]{1,9}/[0-9]{1,9}")) {
            throw new IllegalArgumentException("'" + text + "' is no shard. Write K/N, such as 2/8.");
        }
        int slash = text.indexOf('/');
        return new Shard(Integer.parseInt(text.substring(0, slash)), Integer.parseInt(text.substring(slash + 1)));
    }

    /** Dealt in turn, so that each part gets its share of the hard instances. */
    public <T> List<T> of(List<T> all) {
        return IntStream.range(0, all.size())
                .filter(place -> place % count == index - 1)
                .mapToObj(all::get)
                .toList();
    }
}
