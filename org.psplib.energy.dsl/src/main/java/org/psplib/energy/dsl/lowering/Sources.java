package org.psplib.energy.dsl.lowering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.BaseLoad;
import org.psplib.energy.dsl.energy.Budget;
import org.psplib.energy.dsl.energy.Capacity;
import org.psplib.energy.dsl.energy.ChangeoverSetting;
import org.psplib.energy.dsl.energy.CostCap;
import org.psplib.energy.dsl.energy.Deadline;
import org.psplib.energy.dsl.energy.Due;
import org.psplib.energy.dsl.energy.EnergyBudget;
import org.psplib.energy.dsl.energy.Fixed;
import org.psplib.energy.dsl.energy.Generation;
import org.psplib.energy.dsl.energy.HorizonSetting;
import org.psplib.energy.dsl.energy.Idle;
import org.psplib.energy.dsl.energy.LoadBound;
import org.psplib.energy.dsl.energy.LoadShapeBody;
import org.psplib.energy.dsl.energy.Metering;
import org.psplib.energy.dsl.energy.ObjectiveSetting;
import org.psplib.energy.dsl.energy.OrderDecl;
import org.psplib.energy.dsl.energy.Overhead;
import org.psplib.energy.dsl.energy.Pauses;
import org.psplib.energy.dsl.energy.Predecessor;
import org.psplib.energy.dsl.energy.Release;
import org.psplib.energy.dsl.energy.ResourceDecl;
import org.psplib.energy.dsl.energy.SameMachine;
import org.psplib.energy.dsl.energy.WarmupSetting;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.scoping.ActivitySource;
import org.psplib.energy.dsl.scoping.Scenario;
import org.psplib.energy.dsl.syntax.References;
import org.psplib.energy.model.Part;

/** Maps the indices of a lowered project to syntax objects, and back. */
public final class Sources {
    private final Scenario scenario;
    private final List<ActivitySource> activities;
    private final List<OrderDecl> orders;
    private final List<ResourceDecl> resources;
    private final List<List<ModeSource>> modes;
    private final List<Predecessor> links;
    private final Optional<LoadShapeBody> loadShape;
    private final Optional<EObject> impliedHorizon;
    private final Map<EObject, List<Integer>> indices = new HashMap<>();

    Sources(
            Scenario scenario,
            List<List<ModeSource>> modes,
            List<Predecessor> links,
            Optional<LoadShapeBody> loadShape,
            Optional<EObject> impliedHorizon) {
        this.scenario = scenario;
        this.modes = modes;
        this.links = links;
        this.loadShape = loadShape;
        this.impliedHorizon = impliedHorizon;
        // A project past the limits is lowered as an empty one.
        activities =
                scenario.activitySources().values().stream().limit(modes.size()).toList();
        orders = activities.stream()
                .flatMap(activity -> activity.order().stream())
                .distinct()
                .toList();
        resources = List.copyOf(scenario.resources().values());
        for (List<? extends EObject> objects : List.of(orders, resources, links)) {
            for (int index = 0; index < objects.size(); index++) {
                note(objects.get(index), index);
            }
        }
        for (int index = 0; index < activities.size(); index++) {
            for (ActivityDecl layer : activities.get(index).layers()) {
                note(layer, index);
            }
        }
    }

    private void note(EObject object, int index) {
        indices.computeIfAbsent(object, key -> new ArrayList<>(1)).add(index);
    }

    public Scenario scenario() {
        return scenario;
    }

    public ActivitySource activity(int index) {
        return activities.get(index);
    }

    public ResourceDecl resource(int index) {
        return resources.get(index);
    }

    public Predecessor link(int index) {
        return links.get(index);
    }

    public ModeSource mode(int activity, int mode) {
        return modes.get(activity).get(mode);
    }

    /** The index of an activity, order, resource or link; empty if it was left out. */
    public OptionalInt indexOf(EObject object) {
        return indicesOf(object).stream().mapToInt(Integer::intValue).findFirst();
    }

    /** What a routing states is in the model once for each of its orders. */
    public List<Integer> indicesOf(EObject object) {
        return Collections.unmodifiableList(indices.getOrDefault(object, List.of()));
    }

    /** The text that states a part, or else the name of what encloses it. */
    public Place placeOf(Part part) {
        int index = part.index();
        return switch (part.kind()) {
            case PROJECT -> Place.of(scenario.project());
            case COST_CAP -> inProject(scenario.setting(CostCap.class));
            case METERED_MAX -> inProject(bounds().filter(LoadBound::isMetered).findFirst());
            case BASE_LOAD -> inProject(scenario.setting(BaseLoad.class));
            case GENERATION -> inProject(scenario.setting(Generation.class));
            case OVERHEAD -> inProject(scenario.setting(Overhead.class));
            case METERING -> inProject(scenario.setting(Metering.class));
            case IDLE -> inResource(index, Idle.class);
            case WARMUP -> inResource(index, WarmupSetting.class);
            case CHANGEOVER -> inResource(index, ChangeoverSetting.class);
            case PAUSES -> inActivity(index, Pauses.class, pauses -> pauses);
            case SAME_MACHINE -> inActivity(index, SameMachine.class, same -> same);
            case DUE -> inActivity(index, Due.class, Due::getTime);
            case ORDER -> inProject(orders.stream().skip(index).findFirst());
            case ACTIVITY ->
                Place.of(activity(index).amendment().orElse(activity(index).declared()));
            case MODE -> mode(index, part.mode()).place();
            case RELEASE -> inActivity(index, Release.class, Release::getTime);
            case DEADLINE -> inActivity(index, Deadline.class, Deadline::getTime);
            case FIXED -> inActivity(index, Fixed.class, fixed -> fixed.getTime() == null ? fixed : fixed.getTime());

            case LINK -> References.placeIn(link(index));
            case MAX_LAG -> Place.of(link(index));
            case CAPACITY -> inResource(index, Capacity.class);
            case BUDGET -> inResource(index, Budget.class);
            case HORIZON ->
                inProject(scenario.setting(HorizonSetting.class)
                        .<EObject>map(HorizonSetting::getEnd)
                        .or(() -> impliedHorizon));
            case ENERGY_BUDGET -> inProject(scenario.setting(EnergyBudget.class));
            case ALLOWED_MIN -> inProject(bound(false, false));
            case ALLOWED_MAX -> inProject(bound(false, true));
            case OBJECTIVE -> inProject(scenario.setting(ObjectiveSetting.class));
        };
    }

    /** One of the four bounds that hold slot by slot. */
    public Optional<LoadBound> bound(boolean agreed, boolean upper) {
        return bounds().filter(bound -> !bound.isMetered() && bound.isAgreed() == agreed && bound.isUpper() == upper)
                .findFirst();
    }

    private Stream<LoadBound> bounds() {
        return loadShape.stream().flatMap(body -> body.getBounds().stream());
    }

    static <T> Optional<T> first(List<? extends EObject> statements, Class<T> kind) {
        return statements.stream().filter(kind::isInstance).map(kind::cast).findFirst();
    }

    private <T> Place inActivity(int index, Class<T> kind, Function<T, EObject> marked) {
        ActivitySource activity = activity(index);
        return Place.of(activity.stated(kind)
                .or(() -> activity.ordered(kind))
                .map(marked)
                .orElse(activity.declared()));
    }

    private Place inResource(int index, Class<? extends EObject> kind) {
        return first(resource(index).getStatements(), kind).map(Place::of).orElseGet(() -> Place.of(resource(index)));
    }

    private Place inProject(Optional<? extends EObject> statement) {
        return Place.of(statement.isPresent() ? statement.get() : scenario.project());
    }
}
