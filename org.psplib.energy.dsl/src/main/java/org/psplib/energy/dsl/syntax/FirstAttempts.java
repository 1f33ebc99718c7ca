package org.psplib.energy.dsl.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.statements.Block;
import org.psplib.energy.dsl.statements.Operand;
import org.psplib.energy.dsl.statements.Statements;

/** Forms that other tools or plain English suggest, each with the form that this language has for it. */
public final class FirstAttempts {
    private static final String NAME = "[\\p{L}_][\\p{L}\\d_.]*";
    private static final String DAY_OR_MONTH =
            "(?i:mon|tue|wed|thu|fri|sat|sun|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\p{L}*";
    private static final Pattern MIXED_TIME =
            Pattern.compile("(\\d{1,6})\\h*(?:(d)\\h*(\\d{1,6})\\h*h|(?:h\\h*|:)(\\d{1,6})(?:\\h*(?:min|m|h)\\b)?)");

    /** How far around the error a form is looked for; a generated file may be one long line. */
    private static final int REACH = 200;

    /** The pattern's first group is the text to mark and to replace. */
    private record Attempt(
            Set<Block> where, Pattern pattern, String message, Function<String, List<String>> replacements) {
        Attempt(Set<Block> where, String pattern, String message, String... replacements) {
            this(where, Pattern.compile(pattern), message, marked -> List.of(replacements));
        }
    }

    private static final Set<Block> ANYWHERE = Set.of(Block.values());
    private static final Set<Block> IN_ACTIVITY = Set.of(Block.ACTIVITY);

    private static final List<Attempt> ALL = List.of(
            new Attempt(
                    ANYWHERE,
                    Pattern.compile(
                            "\\b(?:(?<![\\d.])(\\d{1,6}\\h*(?:d\\h*\\d{1,6}\\h*h\\b|h\\h*\\d{1,6}(?:\\h*(?:min|m)\\b)?)))"),
                    "A length of time is one number with one unit. Write %s.",
                    FirstAttempts::asOneLength),
            new Attempt(
                    ANYWHERE,
                    Pattern.compile("\\b(?:" + String.join("|", Statements.wordsBefore(Operand.LENGTH))
                            + ")\\h+(\\d\\d?:\\d\\d(?:\\h*h\\b)?)"),
                    "This is a time of day, where a length of time is needed. Write %s.",
                    FirstAttempts::asOneLength),
            new Attempt(
                    ANYWHERE,
                    "\\p{L}\\h*(:)\\s",
                    "A value follows its keyword with no colon, as in: duration 1 h. Remove the colon.",
                    ""),
            new Attempt(
                    ANYWHERE,
                    "\\p{L}(:)",
                    "A value follows its keyword with no colon, as in: duration 1 h. Remove the colon.",
                    " "),
            new Attempt(
                    ANYWHERE,
                    "\\b(?:on|in)\\h[\\p{L}\\h,]*?\\b" + DAY_OR_MONTH + "(\\h*[-–]\\h*)" + DAY_OR_MONTH,
                    "A range is written with 'to', as in: mon to fri. Replace the dash.",
                    " to "),
            new Attempt(
                    ANYWHERE,
                    "\\b(?:from|lag)\\h+[\\d:.]+(?:\\h*(?:min|h|d))?(\\h*[-–]\\h*)\\d+",
                    "A range is written with 'to', as in: from 08:00 to 16:00. Replace the dash.",
                    " to "),
            new Attempt(
                    ANYWHERE,
                    "[\\p{L}\\p{Sc}\\d\\]](\\h*/\\h*)[kM]?Wh?\\b",
                    "A price says 'per', as in: 0.09 EUR per kWh. Replace the slash.",
                    " per "),
            new Attempt(
                    ANYWHERE,
                    "\\b(depends\\h+on|depends|follows|predecessors?)\\h+" + NAME,
                    "An activity waits for others with 'after', as in: after load, wash.",
                    "after"),
            new Attempt(
                    ANYWHERE,
                    "\\b(before|precedes|successors?)\\h+" + NAME,
                    "A link is stated at the later activity. Remove this, and write 'after' there, as in: activity load after pack, wash."),
            new Attempt(
                    ANYWHERE,
                    "\\b(?:after|uses|needs|skills|on)\\h[^{}\\r\\n]*?(\\h+(?:and|&)(?=\\h))\\h+" + NAME,
                    "Several names take commas, as in: after load, wash. Write ','.",
                    ","),
            new Attempt(
                    ANYWHERE,
                    "\\b(?:uses|needs)\\h[^{}\\r\\n]*?\\h(or|\\|)\\h+" + NAME,
                    "To choose between machines, give them a skill in common, as in: resource m1 skills milling; and write here: needs milling."),
            new Attempt(
                    ANYWHERE,
                    "\\b(base[-_]?load)\\b\\h*[\\d\\[f]?",
                    "This is two words. Write 'base load'.",
                    "base load"),
            new Attempt(
                    ANYWHERE, "\\b(feed[-_]?in)\\b\\h*[\\d\\[f]?", "This is two words. Write 'feed in'.", "feed in"),
            new Attempt(ANYWHERE, "\\b(warm[-_ ]up)\\b", "This is one word. Write 'warmup'.", "warmup"),
            new Attempt(
                    IN_ACTIVITY,
                    "\\b(starts?(?:\\h+at)?|begins?(?:\\h+at)?)\\h+[\\d\"]",
                    "An activity's start is pinned with 'fixed at', or held back with 'release'. Write one of them.",
                    "fixed at",
                    "release"),
            new Attempt(
                    IN_ACTIVITY,
                    "\\b((?:finish|finishes|ends?)(?:\\h+(?:at|by))?)\\h+[\\d\"]",
                    "An activity's finish is bounded with 'deadline', or softly with 'due'. Write one of them.",
                    "deadline",
                    "due"),
            new Attempt(
                    ANYWHERE,
                    Pattern.compile("\\bcapacity\\h+(\\d+)\\s+(?:from|on)\\b"),
                    "A series has one value for all time, then its exceptions. For these times only, write: capacity %s from … to ….",
                    amount -> List.of("0 except " + amount)),
            new Attempt(
                    ANYWHERE,
                    "\\b(?:price|fee|feed in|surcharge|fine|most|least|load|generation)\\h+-?[\\d.]+(?:\\h+(?!except)\\p{L}+){0,3}?\\s+(from|on)\\b",
                    "A series has one value for all time, then its exceptions. Write, for example: 0.20 except 0.30 from 08:00 to 16:00."));

    private FirstAttempts() {}

    /** "1h30", "1:30" or "1 d 4 h" as one number with one unit; empty for any other text. */
    public static List<String> asOneLength(String text) {
        Matcher parts = MIXED_TIME.matcher(text);
        if (!parts.matches()) {
            return List.of();
        }
        long whole = Long.parseLong(parts.group(1));
        return List.of(
                parts.group(2) == null
                        ? (60 * whole + Long.parseLong(parts.group(4))) + " min"
                        : (24 * whole + Long.parseLong(parts.group(3))) + " h");
    }

    /** The form that holds the token at which the parser stopped. */
    static Optional<Problem> explain(EObject file, String text, int offset, Block block) {
        int from = Math.max(0, offset - REACH);
        int to = Math.min(text.length(), offset + REACH);
        for (Attempt attempt : ALL) {
            Matcher found = attempt.pattern().matcher(text).region(from, to).useTransparentBounds(true);
            for (int start = from;
                    attempt.where().contains(block) && found.region(start, to).find() && found.start() <= offset;
                    start = found.start() + 1) {
                if (found.start(1) <= offset && offset < found.end()) {
                    List<String> replacements = attempt.replacements().apply(found.group(1));
                    String message = attempt.message().replace("%s", String.join("", replacements));
                    return Optional.of(Problem.error(
                                    new Place(
                                            file, found.start(1), found.group(1).length()),
                                    IssueCodes.SYNTAX,
                                    message)
                            .withData(replacements));
                }
            }
        }
        return Optional.empty();
    }
}
