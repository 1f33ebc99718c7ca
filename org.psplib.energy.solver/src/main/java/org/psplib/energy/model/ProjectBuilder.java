package org.psplib.energy.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** Collects the parts of a {@link Project}. Without an objective the project minimises its makespan. */
public final class ProjectBuilder {
    private String name;
    private Optional<String> title = Optional.empty();
    private List<Resource> resources = new ArrayList<>();
    private List<Activity> activities = new ArrayList<>();
    private List<Link> links = new ArrayList<>();
    private OptionalLong horizon = OptionalLong.empty();
    private Optional<Tariff> tariff = Optional.empty();
    private Optional<LoadShape> loadShape = Optional.empty();
    private Optional<Rational> energyBudget = Optional.empty();
    private Objective objective = Objective.MAKESPAN;
    private Optional<Clock> clock = Optional.empty();
    private Optional<String> currency = Optional.empty();
    private Origin origin = Origin.NONE;
    private Site site = Site.NONE;
    private Optional<Rational> costCap = Optional.empty();
    private List<Order> orders = new ArrayList<>();
    private Optional<AssumedHorizon> assumedHorizon = Optional.empty();

    ProjectBuilder(String name) {
        this.name = name;
    }

    ProjectBuilder(Project project) {
        name = project.name();
        title = project.title();
        resources.addAll(project.resources());
        activities.addAll(project.activities());
        links.addAll(project.links());
        horizon = project.horizon();
        tariff = project.tariff();
        loadShape = project.loadShape();
        energyBudget = project.energyBudget();
        objective = project.objective();
        clock = project.clock();
        currency = project.currency();
        origin = project.origin();
        site = project.site();
        costCap = project.costCap();
        orders.addAll(project.orders());
        assumedHorizon = project.assumedHorizon();
    }

    public ProjectBuilder add(Resource value) {
        resources.add(value);
        return this;
    }

    public ProjectBuilder resources(List<Resource> value) {
        resources = new ArrayList<>(value);
        return this;
    }

    public ProjectBuilder add(Activity value) {
        activities.add(value);
        return this;
    }

    public ProjectBuilder activities(List<Activity> value) {
        activities = new ArrayList<>(value);
        return this;
    }

    public ProjectBuilder add(Link value) {
        links.add(value);
        return this;
    }

    public ProjectBuilder links(List<Link> value) {
        links = new ArrayList<>(value);
        return this;
    }

    public ProjectBuilder name(String value) {
        name = value;
        return this;
    }

    public ProjectBuilder title(Optional<String> value) {
        title = value;
        return this;
    }

    /** A horizon that the user states, in place of any that was assumed. */
    public ProjectBuilder horizon(OptionalLong value) {
        horizon = value;
        assumedHorizon = Optional.empty();
        return this;
    }

    /** A horizon that the user did not state, and that is not proved long enough. */
    public ProjectBuilder assumedHorizon(long value, long coveredSpan) {
        horizon = OptionalLong.of(value);
        assumedHorizon = Optional.of(new AssumedHorizon(coveredSpan));
        return this;
    }

    public ProjectBuilder tariff(Optional<Tariff> value) {
        tariff = value;
        return this;
    }

    public ProjectBuilder loadShape(Optional<LoadShape> value) {
        loadShape = value;
        return this;
    }

    public ProjectBuilder energyBudget(Optional<Rational> value) {
        energyBudget = value;
        return this;
    }

    public ProjectBuilder objective(Objective value) {
        objective = value;
        return this;
    }

    public ProjectBuilder clock(Optional<Clock> value) {
        clock = value;
        return this;
    }

    public ProjectBuilder currency(Optional<String> value) {
        currency = value;
        return this;
    }

    public ProjectBuilder origin(Origin value) {
        origin = value;
        return this;
    }

    public ProjectBuilder site(Site value) {
        site = value;
        return this;
    }

    public ProjectBuilder costCap(Optional<Rational> value) {
        costCap = value;
        return this;
    }

    public ProjectBuilder add(Order value) {
        orders.add(value);
        return this;
    }

    public ProjectBuilder orders(List<Order> value) {
        orders = new ArrayList<>(value);
        return this;
    }

    public Project build() {
        return new Project(
                name,
                title,
                resources,
                activities,
                links,
                horizon,
                tariff,
                loadShape,
                energyBudget,
                objective,
                clock,
                currency,
                origin,
                site,
                costCap,
                orders,
                assumedHorizon);
    }
}
