package org.psplib.energy.dsl.ide;

/** A word, number, sign or comment, and what it is there for. */
public record Token(Span span, String text, Role role) {
    /** A keyword that stands in the place of a name has the role of that name. */
    public enum Role {
        KEYWORD,
        DECLARED_NAME,
        NAME,
        UNIT,
        NUMBER,
        STRING,
        COMMENT,
        SIGN
    }

    public boolean isKeyword(String word) {
        return role == Role.KEYWORD && text.equals(word);
    }

    public boolean isWord() {
        return role == Role.KEYWORD || role == Role.DECLARED_NAME || role == Role.NAME || role == Role.UNIT;
    }
}
