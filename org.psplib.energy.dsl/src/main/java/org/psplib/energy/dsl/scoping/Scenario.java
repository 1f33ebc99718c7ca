package org.psplib.energy.dsl.scoping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.Named;
import org.psplib.energy.dsl.energy.OrderDecl;
import org.psplib.energy.dsl.energy.OrdersFile;
import org.psplib.energy.dsl.energy.ProjectDecl;
import org.psplib.energy.dsl.energy.ProjectStatement;
import org.psplib.energy.dsl.energy.ResourceDecl;
import org.psplib.energy.dsl.energy.RoutingDecl;
import org.psplib.energy.dsl.problems.CellOrigin;
import org.psplib.energy.model.Limits;

/**
 * A project with all that it inherits. A setting, resource, activity or order that it restates replaces the inherited
 * one, and its order tables replace all inherited tables.
 */
public final class Scenario {
    /** The longest chain of projects that extend each other. */
    public static final int DEPTH = 100;

    private final List<ProjectDecl> lineage = new ArrayList<>();
    private final Map<Class<?>, ProjectStatement> settings = new HashMap<>();
    private final Map<String, ResourceDecl> resources = new LinkedHashMap<>();
    private final Declarations declarations;

    /** Activities and orders share their names, and keep their sequence in the model. */
    private final Map<String, Named> work = new LinkedHashMap<>();

    private final Map<String, ActivityDecl> activities = new LinkedHashMap<>();
    private final Map<String, OrderDecl> orders = new LinkedHashMap<>();
    private List<OrdersFile> tables = List.of();
    private @Nullable Map<String, ActivitySource> sources;

    Scenario(ProjectDecl project, Declarations declarations) {
        this.declarations = declarations;
        Optional<ProjectDecl> next = Optional.of(project);
        while (next.isPresent() && !lineage.contains(next.get()) && lineage.size() <= DEPTH) {
            lineage.add(next.get());
            next = declarations.baseOf(next.get());
        }
        for (int i = lineage.size() - 1; i >= 0; i--) {
            take(lineage.get(i));
        }
        work.forEach((name, declared) -> {
            if (declared instanceof OrderDecl order) {
                orders.put(name, order);
            } else {
                activities.put(name, (ActivityDecl) declared);
            }
        });
    }

    public ProjectDecl project() {
        return lineage.get(0);
    }

    /** The project, then its base, and so on. In a cycle each appears once. */
    public List<ProjectDecl> lineage() {
        return Collections.unmodifiableList(lineage);
    }

    /** The statement in force, such as the {@code HorizonSetting}. */
    public <T extends ProjectStatement> Optional<T> setting(Class<T> kind) {
        return Optional.ofNullable(settings.get(kind)).map(kind::cast);
    }

    /** By name, in the model's order. */
    public Map<String, ResourceDecl> resources() {
        return Collections.unmodifiableMap(resources);
    }

    /** Those that the projects declare themselves, by name. */
    public Map<String, ActivityDecl> activities() {
        return Collections.unmodifiableMap(activities);
    }

    /** Typed or from a table; by name, in the model's order. */
    public Map<String, OrderDecl> orders() {
        return Collections.unmodifiableMap(orders);
    }

    public List<TableOrders> tables() {
        return tables.stream().map(declarations::tableOf).toList();
    }

    public Optional<RoutingDecl> routingOf(OrderDecl order) {
        return declarations.routingOf(order);
    }

    /** Those that its orders name. */
    public List<RoutingDecl> routings() {
        return orders.values().stream()
                .flatMap(order -> routingOf(order).stream())
                .distinct()
                .toList();
    }

    /** The model's activities by name and in its order, those of the orders among them. It ends just past the limit. */
    public synchronized Map<String, ActivitySource> activitySources() {
        if (sources == null) {
            sources = Collections.unmodifiableMap(expand());
        }
        return sources;
    }

    private Map<String, ActivitySource> expand() {
        Map<String, ActivitySource> expanded = new LinkedHashMap<>();
        for (Named declared : work.values()) {
            if (declared instanceof ActivityDecl activity) {
                expanded.putIfAbsent(
                        activity.getName(),
                        new ActivitySource(activity.getName(), activity, Optional.empty(), Optional.empty()));
            } else if (declared instanceof OrderDecl order && expanded.size() <= Limits.ACTIVITIES) {
                routingOf(order)
                        .ifPresent(routing -> routing.getActivities().forEach(step -> copy(step, order, expanded)));
            }
        }
        return expanded;
    }

    private void copy(ActivityDecl step, OrderDecl order, Map<String, ActivitySource> expanded) {
        String name = ActivitySource.nameIn(order, step.getName());
        ActivitySource earlier = expanded.get(name);
        if (step.getName() != null && (earlier == null || earlier.order().isEmpty())) {
            // An amendment that stands above its order does not decide the place.
            expanded.remove(name);
            expanded.put(
                    name,
                    new ActivitySource(name, step, Optional.of(order), Optional.ofNullable(activities.get(name))));
        }
    }

    /** Within one project a second declaration is an error, and the first one counts. */
    private void take(ProjectDecl project) {
        List<OrdersFile> ownTables = EcoreUtil2.typeSelect(project.getStatements(), OrdersFile.class);
        if (!ownTables.isEmpty()) {
            tables = ownTables;
            work.values().removeIf(declared -> CellOrigin.of(declared).isPresent());
        }
        Map<String, ResourceDecl> ownResources = new LinkedHashMap<>();
        Map<String, Named> ownWork = new LinkedHashMap<>();
        for (ProjectStatement statement : declarations.statementsOf(project)) {
            if (!(statement instanceof Named named)) {
                settings.put(statement.eClass().getInstanceClass(), statement);
            } else if (named.getName() != null && named instanceof ResourceDecl resource) {
                ownResources.putIfAbsent(resource.getName(), resource);
            } else if (named.getName() != null) {
                ownWork.putIfAbsent(named.getName(), named);
            }
        }
        resources.putAll(ownResources);
        work.putAll(ownWork);
    }
}
