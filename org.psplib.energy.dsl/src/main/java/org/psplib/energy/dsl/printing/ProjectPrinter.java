package org.psplib.energy.dsl.printing;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.psplib.energy.dsl.syntax.Spelling;
import org.psplib.energy.model.Changeover;
import org.psplib.energy.model.DemandCharge;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Site;
import org.psplib.energy.model.Support;
import org.psplib.energy.model.Tariff;

/** Writes a project of the model as text. */
public final class ProjectPrinter {
    public static final Support SUPPORT = Support.PLANTS;

    private final Project project;
    private final Values values;
    private final List<String> declarations = new ArrayList<>();

    private ProjectPrinter(Project project) {
        this.project = project;
        values = new Values(project);
    }

    public static String print(Project project) {
        if (!SUPPORT.covers(project)) {
            throw new IllegalArgumentException("The language cannot state "
                    + SUPPORT.unhandled(project).get(0).describeIn(project) + ".");
        }
        return new ProjectPrinter(project).file();
    }

    private static String heading(String keyword, String name, Optional<String> title) {
        return keyword + " " + Spelling.name(name)
                + title.map(text -> " " + Spelling.string(text)).orElse("");
    }

    private String file() {
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add(String.join("\n", settings()));
        paragraphs.add(project.resources().stream().map(this::resource).collect(Collectors.joining("\n")));
        OrderPrinter orders = new OrderPrinter(project, values);
        declarations.addAll(orders.routings());
        ActivityPrinter activities = new ActivityPrinter(project, values, orders);
        for (int activity = 0; activity < project.size(); activity++) {
            orders.beginningAt(activity).ifPresent(paragraphs::add);
            paragraphs.add(activities.print(activity));
        }

        List<String> closing = new ArrayList<>();
        project.energyBudget().ifPresent(budget -> closing.add("energy at most " + values.energy(budget)));
        project.costCap().ifPresent(cap -> closing.add("cost at most " + Values.number(cap)));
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
        project.currency().ifPresent(currency -> lines.add("currency " + Spelling.currency(currency)));
        Site site = project.site();
        if (site.meteringSlots() > 1) {
            lines.add("metering " + values.time(site.meteringSlots()));
        }
        if (!site.baseLoad().isZero()) {
            lines.add("base load " + values.load(site.baseLoad()));
        }
        if (!site.generation().isZero()) {
            lines.add("generation " + values.load(site.generation()));
        }
        if (site.overhead().signum() > 0) {
            lines.add("overhead " + values.load(site.overhead()));
        }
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
        Downtime downtime = resource.downtime();
        if (downtime.idleLoad().signum() > 0) {
            text.append(" idle ").append(values.load(downtime.idleLoad()));
        }
        downtime.warmup()
                .ifPresent(warmup -> text.append(" warmup ")
                        .append(values.time(warmup.duration()))
                        .append(" at ")
                        .append(values.load(warmup.load())));
        downtime.changeovers().forEach(changeover -> text.append("\n    ").append(changeover(changeover)));
        return text.toString();
    }

    private String changeover(Changeover changeover) {
        return "changeover " + values.time(changeover.duration())
                + changeover
                        .between()
                        .map(families ->
                                " from " + Spelling.name(families.from()) + " to " + Spelling.name(families.to()))
                        .orElse("")
                + (changeover.cost().signum() == 0 ? "" : " cost " + Values.number(changeover.cost()));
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
        charge("fee ", tariff.fee(), lines);
        charge("feed in ", tariff.feedIn(), lines);
        for (DemandCharge charge : tariff.demandCharges()) {
            lines.add("demand charge " + Values.number(charge.rate()) + " per kW"
                    + (charge.floor().signum() == 0 ? "" : " beyond " + values.power(charge.floor()))
                    + values.window(charge.window()));
        }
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
        shape.meteredMax().ifPresent(series -> lines.add("metered at most " + values.load(series)));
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
