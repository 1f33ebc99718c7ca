package org.psplib.energy.study.explain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.LoadShape;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Site;

/** The project that makes only some of another's statements, and that any schedule suits. */
final class Subproject {
    private final Project project;
    private final Set<Part> kept;
    private final Map<Integer, Integer> newIndex = new LinkedHashMap<>();

    private Subproject(Project project, Set<Part> kept) {
        this.project = project;
        this.kept = kept;
        IntStream.range(0, project.size())
                .filter(index -> has(Part.Kind.ACTIVITY, index))
                .forEach(index -> newIndex.put(index, newIndex.size()));
    }

    /** The statements must be {@linkplain Statements#inForce in force}. */
    static Project of(Project project, Set<Part> kept) {
        return new Subproject(project, kept).build();
    }

    private Project build() {
        ProjectBuilder builder = Project.builder(project.name())
                .objective(Objective.minimize(Map.of()))
                .clock(project.clock())
                .resources(IntStream.range(0, project.resources().size())
                        .mapToObj(this::resource)
                        .toList())
                .activities(newIndex.keySet().stream().map(this::activity).toList())
                .energyBudget(ifKept(project.energyBudget(), Part.Kind.ENERGY_BUDGET))
                .costCap(ifKept(project.costCap(), Part.Kind.COST_CAP));
        IntStream.range(0, project.links().size()).forEach(index -> addLink(builder, index));
        Optional<Series> most =
                ifKept(project.loadShape().flatMap(shape -> shape.allowed().max()), Part.Kind.ALLOWED_MAX);
        if (has(Part.Kind.HORIZON, 0)) {
            builder.horizon(project.horizon());
        } else if (most.isPresent()) {
            // A load shape needs some horizon, so it gets one that cannot bind.
            long enough = Horizons.sufficient(builder.build()) + most.get().lastChange();
            builder.horizon(OptionalLong.of(Math.min(
                    Limits.PRICED_SLOTS, Math.max(enough, project.horizon().orElseThrow()))));
        }
        return builder.site(site())
                .tariff(ifKept(project.tariff(), Part.Kind.COST_CAP))
                .loadShape(project.loadShape()
                        .filter(shape -> Statements.limitsLoad(kept))
                        .map(this::loadShape))
                .build();
    }

    private Site site() {
        Site site = project.site();
        Rational overhead = has(Part.Kind.OVERHEAD, 0) ? site.overhead() : Rational.ZERO;
        return Statements.limitsLoad(kept)
                ? new Site(
                        has(Part.Kind.BASE_LOAD, 0) ? site.baseLoad() : Series.ZERO,
                        site.generation(),
                        overhead,
                        site.meteringSlots())
                : new Site(Series.ZERO, Series.ZERO, overhead, 1);
    }

    private LoadShape loadShape(LoadShape shape) {
        return new LoadShape(
                shape.name(),
                new LoadShape.Band(
                        ifKept(shape.allowed().min(), Part.Kind.ALLOWED_MIN),
                        ifKept(shape.allowed().max(), Part.Kind.ALLOWED_MAX)),
                has(Part.Kind.COST_CAP, 0) ? shape.agreed() : LoadShape.Band.OPEN,
                ifKept(shape.meteredMax(), Part.Kind.METERED_MAX));
    }

    private Resource resource(int index) {
        Resource resource = project.resources().get(index);
        Downtime downtime = resource.downtime();
        return resource.withDowntime(new Downtime(
                        has(Part.Kind.IDLE, index) ? downtime.idleLoad() : Rational.ZERO,
                        downtime.warmup().filter(warmup -> has(Part.Kind.WARMUP, index)),
                        has(Part.Kind.CHANGEOVER, index) ? downtime.changeovers() : List.of()))
                .withLimits(
                        has(Part.Kind.CAPACITY, index)
                                ? resource.capacity()
                                : Optional.of(Series.constant(Limits.WHOLE_NUMBER)),
                        has(Part.Kind.BUDGET, index) ? resource.budget() : OptionalLong.empty());
    }

    private Activity activity(int index) {
        Activity activity = project.activity(index);
        Activity timed = activity.withWindow(
                        has(Part.Kind.RELEASE, index) ? activity.release() : 0,
                        has(Part.Kind.DEADLINE, index) ? activity.deadline() : OptionalLong.empty())
                .withDue(Optional.empty())
                .withSameMachineAs(
                        has(Part.Kind.SAME_MACHINE, index)
                                ? OptionalInt.of(
                                        indexOf(activity.sameMachineAs().orElseThrow()))
                                : OptionalInt.empty());
        return has(Part.Kind.FIXED, index) ? timed : timed.withFixed(OptionalLong.empty(), OptionalInt.empty());
    }

    private void addLink(ProjectBuilder builder, int index) {
        Link link = project.links().get(index);
        if (has(Part.Kind.LINK, index)) {
            builder.add(new Link(
                    indexOf(link.from()),
                    link.fromAnchor(),
                    indexOf(link.to()),
                    link.toAnchor(),
                    link.minLag(),
                    OptionalLong.empty()));
        }
        if (has(Part.Kind.MAX_LAG, index)) {
            builder.add(new Link(
                    indexOf(link.to()),
                    link.toAnchor(),
                    indexOf(link.from()),
                    link.fromAnchor(),
                    -link.maxLag().orElseThrow(),
                    OptionalLong.empty()));
        }
    }

    private int indexOf(int activity) {
        return Objects.requireNonNull(newIndex.get(activity));
    }

    private <T> Optional<T> ifKept(Optional<T> value, Part.Kind kind) {
        return value.filter(stated -> has(kind, 0));
    }

    private boolean has(Part.Kind kind, int index) {
        return kept.contains(Part.of(kind, index));
    }
}
