package org.psplib.energy.formats.result;

import com.google.gson.JsonObject;
import java.util.Locale;
import java.util.Optional;
import org.psplib.energy.check.MachineTimeline;
import org.psplib.energy.check.OrderOutcome;
import org.psplib.energy.check.SiteLoad;
import org.psplib.energy.formats.table.Decimals;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;

/** The fields that a plant adds to a result. */
final class PlantJson {
    private final PlanFacts facts;
    private final Project project;

    private PlantJson(PlanFacts facts) {
        this.facts = facts;
        project = facts.project();
    }

    /** Empty for a project that is no plant. */
    static Optional<PlantJson> of(Project project, Schedule schedule) {
        return PlanFacts.isPlant(project)
                ? Optional.of(new PlantJson(new PlanFacts(project, schedule)))
                : Optional.empty();
    }

    void addTo(JsonObject result) {
        JsonObject energies = new JsonObject();
        for (SiteLoad.Draw draw : SiteLoad.Draw.values()) {
            energies.addProperty(
                    draw.name().toLowerCase(Locale.ROOT),
                    Decimals.of(facts.load().energy(draw)));
        }
        result.add("energyByUse", energies);
        result.add("chargedPeaks", ResultJson.array(facts.load().chargedPeaks(), this::peak));
        result.add("machines", ResultJson.array(facts.machines(), this::machine));
        result.add("orders", ResultJson.array(facts.orders(), this::order));
    }

    void addToActivity(JsonObject json, int index) {
        PlanFacts.ActivityFacts planned = facts.activities().get(index);
        Activity activity = planned.activity();
        planned.order().ifPresent(order -> json.addProperty("order", order.name()));
        activity.family().ifPresent(family -> json.addProperty("family", family));
        activity.due().ifPresent(due -> addDue(json, due, planned.period().to()));
        if (activity.pauses()) {
            json.add("pauses", ResultJson.array(planned.pauses(), pause -> during(pause, new JsonObject())));
        }
    }

    private JsonObject peak(SiteLoad.ChargedPeak peak) {
        JsonObject json = during(peak.interval(), new JsonObject());
        json.addProperty("power", Decimals.of(peak.power()));
        json.addProperty("floor", Decimals.of(peak.charge().floor()));
        json.addProperty("rate", Decimals.of(peak.charge().rate()));
        json.addProperty("cost", Decimals.of(peak.amount()));
        return json;
    }

    private JsonObject machine(PlanFacts.MachineFacts machine) {
        JsonObject json = new JsonObject();
        json.addProperty("name", machine.resource().name());
        json.add("warmups", ResultJson.array(machine.warmups(), this::standby));
        json.add("idle", ResultJson.array(machine.idle(), this::standby));
        json.add("changeovers", ResultJson.array(machine.changeovers(), this::changeover));
        return json;
    }

    private JsonObject standby(PlanFacts.Standby standby) {
        JsonObject json = during(standby.period(), new JsonObject());
        json.addProperty("energy", Decimals.of(standby.energy()));
        return json;
    }

    private JsonObject changeover(MachineTimeline.FamilyChange change) {
        JsonObject json = new JsonObject();
        json.addProperty("from", project.activity(change.from()).name());
        json.addProperty("to", project.activity(change.to()).name());
        during(change.period(), json)
                .addProperty("cost", Decimals.of(change.rule().cost()));
        return json;
    }

    private JsonObject order(OrderOutcome outcome) {
        JsonObject json = new JsonObject();
        json.addProperty("name", outcome.order().name());
        json.addProperty("routing", outcome.order().routing());
        json.addProperty("quantity", Decimals.of(outcome.order().quantity()));
        during(new Period(outcome.start(), outcome.finish()), json);
        outcome.order().due().ifPresent(due -> addDue(json, due, outcome.finish()));
        json.addProperty("lateness", outcome.lateness());
        json.addProperty("energy", Decimals.of(outcome.energy()));
        return json;
    }

    private void addDue(JsonObject json, DueDate due, long finish) {
        json.addProperty("due", due.time());
        ResultJson.isoTime(project, due.time()).ifPresent(time -> json.addProperty("dueTime", time));
        json.addProperty("lateness", due.lateness(finish));
        json.addProperty("tardiness", Decimals.of(due.tardiness(finish)));
    }

    private JsonObject during(Period period, JsonObject json) {
        json.addProperty("start", period.from());
        json.addProperty("finish", period.to());
        ResultJson.isoTime(project, period.from()).ifPresent(time -> json.addProperty("startTime", time));
        ResultJson.isoTime(project, period.to()).ifPresent(time -> json.addProperty("finishTime", time));
        return json;
    }
}
