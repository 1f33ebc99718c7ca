package org.psplib.energy.dsl.printing;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.psplib.energy.dsl.syntax.Spelling;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Tariff;

/** Writes a project of the model as text. */
public final class ProjectPrinter {
    private final Project project;
    private final Values values;
    private final List<String> declarations = new ArrayList<>();

    private ProjectPrinter(Project project) {
        this.project = project;
        values = new Values(project);
    }

    public static String print(Project project) {
        return new ProjectPrinter(project).file();
    }

    static String heading(String keyword, String name, Optional<String> title) {
        return keyword + " " + Spelling.name(name)
                + title.map(text -> " " + Spelling.string(text)).orElse("");
    }

    private String file() {
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add(String.join("\n", settings()));
        paragraphs.add(project.resources().stream().map(this::resource).collect(Collectors.joining("\n")));
        ActivityPrinter activities = new ActivityPrinter(project, values);
        IntStream.range(0, project.size()).mapToObj(activities::print).forEach(paragraphs::add);
        List<String> closing = new ArrayList<>();
        project.energyBudget().ifPresent(budget -> closing.add("energy at most " + values.energy(budget)));
        project.tariff().ifPresent(tariff -> closing.add(use("tariff", tariff.name(), tariff(tariff))));
        project.loadShape().ifPresent(shape -> closing.add(use("loadshape", shape.name(), loadShape(shape))));
        closing.add(objective(project.objective()));
        paragraphs.add(String.join("\n", closing));
        paragraphs.removeIf(String::isEmpty);
        return Layout.file(declarations, heading("project", project.name(), project.title()), paragraphs);
    }

    private List<String> settings() {
        List<String> lines = new ArrayList<>();
        project.clock().ifPresent(clock -> {
            clock.start().ifPresent(start -> lines.add(start(start)));
            lines.add("slot " + values.time(1));
        });
        project.horizon().ifPresent(horizon -> lines.add("horizon " + values.time(horizon)));
        project.currency().ifPresent(currency -> lines.add("currency " + Spelling.name(currency)));
        return lines;
    }

    private static String start(ZonedDateTime start) {
        boolean shownTwice = start.getZone()
                        .getRules()
                        .getValidOffsets(start.toLocalDateTime())
                        .size()
                > 1;
        String time = start.toLocalDateTime().toString().replace('T', ' ')
                + (shownTwice ? start.getOffset().getId() : "");
        return "start " + Spelling.string(time) + " in "
                + Spelling.string(start.getZone().getId());
    }

    private String resource(Resource resource) {
        StringBuilder text = new StringBuilder(heading("resource", resource.name(), resource.title()));
        if (resource.isMachine()) {
            text.append(
                    resource.skills().stream().map(Spelling::name).collect(Collectors.joining(", ", " skills ", "")));
        }
        resource.budget().ifPresent(budget -> text.append(" budget ").append(budget));
        resource.capacity()
                .filter(capacity -> !resource.isMachine() || !capacity.equals(Series.constant(1)))
                .ifPresent(capacity -> text.append(" capacity ").append(values.series(capacity)));
        return text.toString();
    }

    /** What bears the project's name stands inside it; anything else is declared above. */
    private String use(String keyword, String name, List<String> lines) {
        if (name.equals(project.name())) {
            return Layout.block(keyword, lines);
        }
        String heading = heading(keyword, name, Optional.empty());
        declarations.add(Layout.block(heading, lines));
        return heading;
    }

    private List<String> tariff(Tariff tariff) {
        List<String> lines = new ArrayList<>(List.of("price " + values.series(tariff.price())));
        charge("below surcharge ", tariff.below().surcharge(), lines);
        charge("below fine ", tariff.below().fine(), lines);
        charge("above surcharge ", tariff.above().surcharge(), lines);
        charge("above fine ", tariff.above().fine(), lines);
        return lines;
    }

    private void charge(String words, Series series, List<String> lines) {
        if (!series.equals(Series.constant(0))) {
            lines.add(words + values.series(series));
        }
    }

    private List<String> loadShape(LoadShape shape) {
        List<String> lines = new ArrayList<>();
        shape.allowed().min().ifPresent(series -> lines.add("allowed at least " + values.load(series)));
        shape.allowed().max().ifPresent(series -> lines.add("allowed at most " + values.load(series)));
        shape.agreed().min().ifPresent(series -> lines.add("agreed at least " + values.load(series)));
        shape.agreed().max().ifPresent(series -> lines.add("agreed at most " + values.load(series)));
        return lines;
    }

    private static String objective(Objective objective) {
        if (objective.isMaximized()) {
            return "maximize efficiency";
        }
        String sum = objective.weights().entrySet().stream()
                .map(term -> (term.getValue().equals(Rational.ONE) ? "" : Values.number(term.getValue()) + " * ")
                        + term.getKey().label())
                .collect(Collectors.joining(" + "));
        return "minimize " + (sum.isEmpty() ? "0 * makespan" : sum);
    }
}
