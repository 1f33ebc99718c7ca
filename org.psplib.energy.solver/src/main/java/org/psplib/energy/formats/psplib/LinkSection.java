package org.psplib.energy.formats.psplib;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.jobs.Arc;
import org.psplib.energy.formats.jobs.WordLine;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Project;

/**
 * The section LINKS. Where it links one job to another, its lines replace the arc between them in the precedence
 * relations, which only stands in for them.
 */
final class LinkSection {
    private LinkSection() {}

    static void write(Project project, FieldWriter out) {
        Set<List<Integer>> beyondTables = project.links().stream()
                .filter(link -> !link.isPlain())
                .map(link -> List.of(link.from(), link.to()))
                .collect(Collectors.toSet());
        project.links().stream()
                .filter(link -> beyondTables.contains(List.of(link.from(), link.to())))
                .distinct()
                .sorted(Comparator.comparingInt(Link::from).thenComparingInt(Link::to))
                .forEach(link -> out.field("link", words(link)));
    }

    private static String words(Link link) {
        String words = end(link.fromAnchor(), link.from()) + " to " + end(link.toAnchor(), link.to()) + " min "
                + link.minLag();
        return link.maxLag().isPresent() ? words + " max " + link.maxLag().getAsLong() : words;
    }

    private static String end(Anchor anchor, int activity) {
        return anchor.name().toLowerCase(Locale.ROOT) + " " + FieldWriter.job(activity);
    }

    /** Links between the rows of a table with this many jobs, its source and sink included. */
    static List<Arc> read(FieldReader in, int jobs) throws InputException {
        return in.all("link", value -> {
            Anchor fromAnchor = anchor(value);
            int from = value.count("a linked job", FieldWriter.FIRST_JOB, jobs - 1) - 1;
            Anchor toAnchor = anchor(value.expect("to"));
            int to = value.count("a linked job", FieldWriter.FIRST_JOB, jobs - 1) - 1;
            long least = value.accept("min") ? lag(value) : 0;
            OptionalLong most = value.accept("max") ? OptionalLong.of(lag(value)) : OptionalLong.empty();
            return new Arc(new Link(from, fromAnchor, to, toAnchor, least, most), value.start());
        });
    }

    private static Anchor anchor(WordLine value) throws InputException {
        for (Anchor anchor : Anchor.values()) {
            if (value.accept(anchor.name())) {
                return anchor;
            }
        }
        throw value.error(
                "bad-text", "Each end of a link is a start or a finish. Write it like: finish 2 to start 3 min 1.");
    }

    private static long lag(WordLine value) throws InputException {
        return value.whole("a lag", -Limits.WHOLE_NUMBER, Limits.WHOLE_NUMBER);
    }
}
