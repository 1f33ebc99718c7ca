package org.psplib.energy.dsl.ui.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;
import org.eclipse.core.runtime.IPath;
import org.psplib.energy.dsl.ui.EnergyPlugin;

/** The Markdown pages that the plug-in carries. An address is a path inside them, with an optional {@code #section}. */
final class Manual {
    private static final String FIRST_PAGE = "README.md";
    static final String CONTENTS = FIRST_PAGE + "#manual";
    static final String TUTORIAL = "docs/tutorial.md";

    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();
    private static final TextContentRenderer PLAIN = TextContentRenderer.builder()
            .extensions(List.of(TablesExtension.create()))
            .build();

    private record Section(String address, String title, StringBuilder text) {}

    private Manual() {}

    /** Empty where the manual has no such file. */
    static Optional<Path> fileAt(String address) throws IOException {
        Path root = EnergyPlugin.folder("manual").normalize();
        return Optional.of(root.resolve(address.replaceFirst("#.*", "")).normalize())
                .filter(file -> file.startsWith(root) && Files.isRegularFile(file));
    }

    static Node parse(String markdown) {
        return PARSER.parse(markdown);
    }

    /** Where a link on a page leads. */
    static String resolve(String page, String link) {
        String file = page.replaceFirst("#.*", "");
        return link.startsWith("#")
                ? file + link
                : IPath.fromPortableString(file)
                        .removeLastSegments(1)
                        .append(link)
                        .toString();
    }

    static boolean isExternal(String link) {
        return link.startsWith("https://") || link.startsWith("http://");
    }

    /** The name by which links refer to a heading. */
    static String anchorOf(Heading heading) {
        return textOf(heading)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }

    static List<String> pages() throws IOException {
        try (Stream<Path> files = Files.list(EnergyPlugin.folder("manual").resolve("docs"))) {
            return Stream.concat(
                            Stream.of(FIRST_PAGE),
                            files.map(file -> "docs/" + file.getFileName())
                                    .filter(name -> name.endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    /** A page of links to the sections that hold every word. */
    static String search(String query) throws IOException {
        List<String> words = List.of(query.toLowerCase(Locale.ROOT).strip().split("\\s+"));
        StringBuilder found = new StringBuilder();
        for (String page : pages()) {
            for (Section section : sectionsOf(page)) {
                if (words.stream().allMatch(section.text().toString().toLowerCase(Locale.ROOT)::contains)) {
                    found.append("- [")
                            .append(escaped(section.title()))
                            .append("](")
                            .append(section.address())
                            .append(")\n");
                }
            }
        }
        return "# Search: " + escaped(query) + "\n\n"
                + (found.isEmpty() ? "No section holds all of these words." : found);
    }

    private static List<Section> sectionsOf(String page) throws IOException {
        List<Section> sections = new ArrayList<>();
        Node document = parse(Files.readString(fileAt(page).orElseThrow()));
        for (Node block = document.getFirstChild(); block != null; block = block.getNext()) {
            if (block instanceof Heading heading) {
                String title = (sections.isEmpty() ? "" : sections.get(0).title() + ": ") + textOf(heading);
                sections.add(new Section(page + "#" + anchorOf(heading), title, new StringBuilder()));
            }
            if (!sections.isEmpty()) {
                sections.get(sections.size() - 1).text().append(textOf(block)).append(' ');
            }
        }
        return sections;
    }

    private static String textOf(Node node) {
        // The renderer quotes code, which neither a title nor an anchor should show.
        return PLAIN.render(node).replace("\"", "").strip();
    }

    private static String escaped(String text) {
        return text.replaceAll("\\p{Punct}", "\\\\$0");
    }
}
