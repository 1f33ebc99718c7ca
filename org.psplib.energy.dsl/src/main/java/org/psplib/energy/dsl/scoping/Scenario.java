package org.psplib.energy.dsl.scoping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.Named;
import org.psplib.energy.dsl.energy.ProjectDecl;
import org.psplib.energy.dsl.energy.ProjectStatement;
import org.psplib.energy.dsl.energy.ResourceDecl;

/** A project with all that it inherits. A setting, resource or activity that it restates replaces the inherited one. */
public final class Scenario {
    /** The longest chain of projects that extend each other. */
    public static final int DEPTH = 100;

    private final List<ProjectDecl> lineage = new ArrayList<>();
    private final Map<Class<?>, ProjectStatement> settings = new HashMap<>();
    private final Map<String, ResourceDecl> resources = new LinkedHashMap<>();
    private final Map<String, ActivityDecl> activities = new LinkedHashMap<>();

    Scenario(ProjectDecl project, Declarations declarations) {
        Optional<ProjectDecl> next = Optional.of(project);
        while (next.isPresent() && !lineage.contains(next.get()) && lineage.size() <= DEPTH) {
            lineage.add(next.get());
            next = declarations.baseOf(next.get());
        }
        for (int i = lineage.size() - 1; i >= 0; i--) {
            take(lineage.get(i));
        }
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

    /** By name, in the model's order. */
    public Map<String, ActivityDecl> activities() {
        return Collections.unmodifiableMap(activities);
    }

    private void take(ProjectDecl project) {
        for (ProjectStatement statement : project.getStatements()) {
            if (statement instanceof ResourceDecl resource) {
                replace(resources, resource);
            } else if (statement instanceof ActivityDecl activity) {
                replace(activities, activity);
            } else {
                settings.put(statement.eClass().getInstanceClass(), statement);
            }
        }
    }

    /** Within one project a second declaration is an error, and the first one counts. */
    private static <T extends Named> void replace(Map<String, T> known, T declared) {
        if (declared.getName() != null) {
            known.merge(
                    declared.getName(),
                    declared,
                    (old, later) -> old.eContainer().equals(later.eContainer()) ? old : later);
        }
    }
}
