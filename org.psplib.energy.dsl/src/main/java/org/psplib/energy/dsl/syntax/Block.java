package org.psplib.energy.dsl.syntax;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;

/** The kinds of block, with the words that may begin a statement in each. */
enum Block {
    FILE("at the top of a file", "project Name { … }", "import project tariff loadshape routing"),
    PROJECT(
            "in a project",
            "activity dig { duration 4 }",
            "resource activity start slot horizon currency energy tariff loadshape minimize maximize capacity budget skills"
                    + " base generation overhead metering cost order orders idle warmup changeover"),
    ACTIVITY(
            "in an activity",
            "duration 4",
            "duration energy power cost uses needs levels mode on after starts finishes release deadline fixed"
                    + " due family pauses same"),
    ROUTING("in a routing", "activity cut { duration 2 min each }", "activity"),
    ORDER("in an order", "quantity 40", "quantity release due deadline family after starts finishes"),
    MODE("in a mode", "duration 4", "duration energy power cost uses needs levels"),
    TARIFF("in a tariff", "price 0.12", "price fee feed demand below above surcharge fine"),
    LOAD_SHAPE("in a load shape", "allowed at most 450", "allowed agreed metered");

    private static final Set<String> BEFORE_NAMES = Set.of(
            "project extends tariff loadshape routing order of resource skills from to activity after as mode on uses needs family , ."
                    .split(" "));

    private final String where;
    private final String example;
    private final String words;

    Block(String where, String example, String words) {
        this.where = where;
        this.example = example;
        this.words = words;
    }

    /** True for the words and signs after which a name may come, which may be spelt like any keyword. */
    static boolean takesName(String word) {
        return BEFORE_NAMES.contains(word);
    }

    static boolean beginsStatement(String word) {
        return Stream.of(values()).anyMatch(block -> block.words().contains(word));
    }

    static Block openedBy(ILeafNode brace) {
        return switch (GrammarUtil.containingRule(brace.getGrammarElement()).getName()) {
            case "ProjectDecl" -> PROJECT;
            case "ActivityDecl" -> ACTIVITY;
            case "RoutingDecl" -> ROUTING;
            case "OrderDecl" -> ORDER;
            case "TariffBody" -> TARIFF;
            case "LoadShapeBody" -> LOAD_SHAPE;
            default -> MODE;
        };
    }

    String where() {
        return where;
    }

    String example() {
        return example;
    }

    List<String> words() {
        return List.of(words.split(" "));
    }
}
