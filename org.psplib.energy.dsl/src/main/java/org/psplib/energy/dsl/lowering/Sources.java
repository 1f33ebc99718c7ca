package org.psplib.energy.dsl.lowering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.Budget;
import org.psplib.energy.dsl.energy.Capacity;
import org.psplib.energy.dsl.energy.Deadline;
import org.psplib.energy.dsl.energy.EnergyBudget;
import org.psplib.energy.dsl.energy.Fixed;
import org.psplib.energy.dsl.energy.HorizonSetting;
import org.psplib.energy.dsl.energy.LoadBound;
import org.psplib.energy.dsl.energy.LoadShapeBody;
import org.psplib.energy.dsl.energy.ObjectiveSetting;
import org.psplib.energy.dsl.energy.Predecessor;
import org.psplib.energy.dsl.energy.Release;
import org.psplib.energy.dsl.energy.ResourceDecl;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.scoping.Scenario;
import org.psplib.energy.dsl.syntax.References;
import org.psplib.energy.model.Part;

/** Maps the indices of a lowered project to syntax objects, and back. */
public final class Sources {
    private final Scenario scenario;
    private final List<ActivityDecl> activities;
    private final List<ResourceDecl> resources;
    private final List<List<ModeSource>> modes;
    private final List<Predecessor> links;
    private final Optional<LoadShapeBody> loadShape;
    private final Optional<EObject> impliedHorizon;
    private final Map<EObject, Integer> indices = new HashMap<>();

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
        activities = scenario.activities().values().stream().limit(modes.size()).toList();
        resources = List.copyOf(scenario.resources().values());
        for (List<? extends EObject> objects : List.of(activities, resources, links)) {
            for (int index = 0; index < objects.size(); index++) {
                indices.put(objects.get(index), index);
            }
        }
    }

    public Scenario scenario() {
        return scenario;
    }

    public ActivityDecl activity(int index) {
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

    /** The index of an {@code ActivityDecl}, {@code ResourceDecl} or {@code Predecessor}; empty if it was left out. */
    public OptionalInt indexOf(EObject object) {
        Integer index = indices.get(object);
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /** The text that states a part, or else the name of what encloses it. */
    public Place placeOf(Part part) {
        int index = part.index();
        return switch (part.kind()) {
            case PROJECT,
                    COST_CAP,
                    METERED_MAX,
                    BASE_LOAD,
                    GENERATION,
                    OVERHEAD,
                    METERING,
                    IDLE,
                    WARMUP,
                    CHANGEOVER,
                    PAUSES,
                    SAME_MACHINE,
                    DUE,
                    ORDER -> Place.of(scenario.project());
            case ACTIVITY -> Place.of(activity(index));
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

    /** One of the four statements of the load shape. */
    public Optional<LoadBound> bound(boolean agreed, boolean upper) {
        return loadShape.stream()
                .flatMap(body -> body.getBounds().stream())
                .filter(bound -> bound.isAgreed() == agreed && bound.isUpper() == upper)
                .findFirst();
    }

    static <T> Optional<T> first(List<? extends EObject> statements, Class<T> kind) {
        return statements.stream().filter(kind::isInstance).map(kind::cast).findFirst();
    }

    private <T> Place inActivity(int index, Class<T> kind, Function<T, EObject> marked) {
        return Place.of(first(activity(index).getStatements(), kind).map(marked).orElse(activity(index)));
    }

    private Place inResource(int index, Class<? extends EObject> kind) {
        return first(resource(index).getStatements(), kind).map(Place::of).orElseGet(() -> Place.of(resource(index)));
    }

    private Place inProject(Optional<? extends EObject> statement) {
        return Place.of(statement.isPresent() ? statement.get() : scenario.project());
    }
}
