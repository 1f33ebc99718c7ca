package org.psplib.energy.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psplib.energy.formats.result.ResultTable;
import org.psplib.energy.model.Project;
import org.psplib.energy.report.chart.Ink;
import org.psplib.energy.report.chart.ResultFigures;
import org.psplib.energy.report.chart.TableText;

/** Pieces of a page. Every text that comes from a user passes through {@link #escape}. */
final class Html {

    private Html() {}

    static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        text.codePoints().forEach(letter -> {
            switch (letter) {
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '&', '"', '\'', '\n' -> escaped.append("&#").append(letter).append(';');
                default -> escaped.appendCodePoint(Character.isISOControl(letter) ? ' ' : letter);
            }
        });
        return escaped.toString();
    }

    /** An element that holds plain text. */
    static String text(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag + ">";
    }

    static String card(String heading, String markup) {
        return "<section>" + text("h2", heading) + markup + "</section>\n";
    }

    static String row(String cellTag, List<String> cells) {
        return cells.stream().map(cell -> text(cellTag, cell)).collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }

    static String table(List<String> header, Stream<List<String>> rows) {
        return tableOf(header, rows.map(cells -> row("td", cells)));
    }

    static String table(Project project, ResultTable table) {
        TableText words = TableText.of(project, table);
        return tableOf(
                words.header(),
                words.rows().stream()
                        .map(cells -> cells.stream()
                                .map(cell -> (cell.isAlert() ? "<td class=\"alert\">" : "<td>") + escape(cell.text())
                                        + "</td>")
                                .collect(Collectors.joining("", "<tr>", "</tr>\n"))));
    }

    private static String tableOf(List<String> header, Stream<String> rows) {
        return "<div class=\"scroll\"><table><thead>" + row("th", header) + "</thead><tbody>"
                + rows.collect(Collectors.joining()) + "</tbody></table></div>";
    }

    static String facts(String style, List<ResultFigures.Fact> facts) {
        return facts.stream()
                .map(fact -> "<div>" + text("dt", fact.label()) + text("dd", fact.value()) + "</div>")
                .collect(Collectors.joining("", "<dl class=\"" + style + "\">", "</dl>\n"));
    }

    static String notices(List<String> notices) {
        return notices.stream()
                .map(notice -> "<p class=\"notice\">" + escape(notice) + "</p>")
                .collect(Collectors.joining());
    }

    static String page(Project project, String badge, boolean proved, String subtitle, String body) {
        String title =
                project.name() + project.title().map(text -> " – " + text).orElse("");
        return """
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
                """
                + text("title", title) + "\n<style>\n" + inks() + resource("report.css")
                + "</style></head>\n<body><header>" + text("h1", title)
                + "<span class=\"badge" + (proved ? " proved" : "") + "\">" + escape(badge) + "</span>"
                + text("p", subtitle) + "</header>\n<main>"
                + body + "</main>\n<div id=\"tip\" hidden></div><footer>PSPLIB-ENERGY Workbench</footer>\n<script>\n"
                + resource("report.js") + "</script></body></html>\n";
    }

    private static String inks() {
        return ":root{" + variables(false) + "}\n@media screen and (prefers-color-scheme:dark){:root{" + variables(true)
                + "}}\n"
                + Arrays.stream(Ink.values())
                        .map(ink -> "." + SvgCanvas.nameOf(ink) + "{color:var(--" + SvgCanvas.nameOf(ink) + ")}")
                        .collect(Collectors.joining())
                + "\n";
    }

    private static String variables(boolean dark) {
        return Arrays.stream(Ink.values())
                .map(ink -> String.format(
                        Locale.ROOT,
                        "--%s:#%06x%02x;",
                        SvgCanvas.nameOf(ink),
                        ink.rgb(dark),
                        Math.round(255 * ink.opacity())))
                .collect(Collectors.joining());
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
