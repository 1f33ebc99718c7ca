package org.psplib.energy.benchmarks.sets;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psplib.energy.model.Rational;

/** Nested lists of numbers, as Python and OPL print them. A single number is a node with no items. */
record NestedNumbers(Rational value, List<NestedNumbers> items) {
    private static final Pattern TOKEN = Pattern.compile("[\\[{<]|[]}>]|-?\\d+(\\.\\d*)?([eE][+-]?\\d+)?");

    /** A text with several numbers outside any bracket is a list too. */
    static NestedNumbers parse(String text) {
        Deque<List<NestedNumbers>> open = new ArrayDeque<>();
        open.push(new ArrayList<>());
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            if ("[{<".contains(token.group())) {
                open.push(new ArrayList<>());
            } else {
                NestedNumbers next = "]}>".contains(token.group())
                        ? new NestedNumbers(Rational.ZERO, open.pop())
                        : new NestedNumbers(Rational.of(new BigDecimal(token.group())), List.of());
                open.element().add(next);
            }
        }
        List<NestedNumbers> top = open.pop();
        return top.size() == 1 ? top.get(0) : new NestedNumbers(Rational.ZERO, top);
    }

    /** What follows a label, up to a closing character. */
    static NestedNumbers after(String label, char closing, String text) {
        Matcher found =
                Pattern.compile("\\b" + label + "\\s*[:=]([^" + closing + "]*)").matcher(text);
        if (!found.find()) {
            throw new IllegalArgumentException("it has no " + label);
        }
        return parse(found.group(1));
    }

    NestedNumbers at(int... indices) {
        NestedNumbers node = this;
        for (int index : indices) {
            node = node.items.get(index);
        }
        return node;
    }

    int whole() {
        return Math.toIntExact(value.longValueExact());
    }

    List<Rational> values() {
        return items.isEmpty()
                ? List.of(value)
                : items.stream().map(NestedNumbers::value).toList();
    }
}
