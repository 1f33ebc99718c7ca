package org.psplib.energy.dsl.statements;

/** The places in which statements stand. */
public enum Block {
    FILE("at the top of a file", "project Name { … }"),
    PROJECT("in a project", "activity dig { duration 4 }"),
    ACTIVITY("in an activity", "duration 4"),
    ROUTING("in a routing", "activity cut { duration 2 min each }"),
    ORDER("in an order", "quantity 40"),
    MODE("in a mode", "duration 4"),
    TARIFF("in a tariff", "price 0.12"),
    LOAD_SHAPE("in a load shape", "allowed at most 450"),
    RESOURCE("after a resource's name", "resource oven capacity 1 idle 3 kW"),
    PENALTY("after 'above' or 'below'", "above fine 5");

    private final String where;
    private final String example;

    Block(String where, String example) {
        this.where = where;
        this.example = example;
    }

    public String where() {
        return where;
    }

    public String example() {
        return example;
    }

    /** The block whose braces are around this one's statements. A resource and a penalty have none of their own. */
    Block braces() {
        return switch (this) {
            case RESOURCE -> PROJECT;
            case PENALTY -> TARIFF;
            default -> this;
        };
    }
}
