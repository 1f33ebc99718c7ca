package org.psplib.energy.dsl.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.Needs;
import org.psplib.energy.dsl.energy.ResourceDecl;
import org.psplib.energy.dsl.energy.Skills;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.problems.Suggestions;
import org.psplib.energy.dsl.scoping.Scenario;
import org.psplib.energy.dsl.syntax.References;
import org.psplib.energy.dsl.syntax.Spelling;

/** The resources of a project by name, and which of them have which skills. */
public final class Machines {
    private final Map<String, Integer> indices = new HashMap<>();
    private final Map<String, Set<String>> bySkill = new LinkedHashMap<>();

    Machines(Scenario scenario) {
        scenario.resources().forEach((name, resource) -> {
            indices.put(name, indices.size());
            skillsOf(resource)
                    .forEach(skill -> bySkill.computeIfAbsent(skill, key -> new LinkedHashSet<>())
                            .add(name));
        });
    }

    public static List<String> skillsOf(ResourceDecl resource) {
        return EcoreUtil2.typeSelect(resource.getStatements(), Skills.class).stream()
                .flatMap(skills -> skills.getNames().stream())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    int indexOf(String resource) {
        return Rejection.unlessMissing(indices.get(resource));
    }

    /** The machines that have all the skills, in the order of declaration. There is at least one. */
    List<String> ableTo(Needs needs) {
        List<String> skills = needs.getSkills();
        List<String> able = new ArrayList<>();
        for (int index = 0; index < skills.size(); index++) {
            Set<String> machines = bySkill.get(Rejection.unlessMissing(skills.get(index)));
            if (machines == null && indices.containsKey(skills.get(index))) {
                String uses = "uses " + skills.stream().map(Spelling::name).collect(Collectors.joining(", "));
                throw Rejection.of(Problem.error(
                                Place.of(needs),
                                IssueCodes.UNKNOWN_SKILL,
                                "'needs' takes skills, and " + skills.get(index) + " is a resource. Write: uses "
                                        + Spelling.name(skills.get(index)) + ".")
                        .withData(indices.keySet().containsAll(skills) ? List.of(uses) : List.of()));
            }
            if (machines == null) {
                List<String> near = Suggestions.near(skills.get(index), bySkill.keySet());
                throw Rejection.of(Problem.error(
                                Place.of(needs, EnergyPackage.Literals.NEEDS__SKILLS, index),
                                IssueCodes.UNKNOWN_SKILL,
                                "No machine has the skill '" + skills.get(index) + "'. "
                                        + Suggestions.offer(near, "Add it to the skills of a resource."))
                        .withData(near.stream().map(Spelling::name).toList()));
            }
            if (index == 0) {
                able.addAll(machines);
            }
            able.retainAll(machines);
        }
        if (able.isEmpty()) {
            throw Rejection.at(
                    needs,
                    IssueCodes.UNKNOWN_SKILL,
                    "No one machine has all of these skills. Give them to one resource, or need fewer.");
        }
        return able;
    }

    /** The machine that a block names after {@code on}, which must have the skills needed. */
    String of(EObject block, Optional<Needs> needs) {
        String name = References.nameIn(block).filter(indices::containsKey).orElseThrow(Rejection::silent);
        if (needs.isPresent() && !ableTo(needs.get()).contains(name)) {
            throw Rejection.of(Problem.error(
                    References.placeIn(block),
                    IssueCodes.MACHINE_LACKS_SKILL,
                    "The activity needs " + String.join(" and ", needs.get().getSkills()) + ", which " + name
                            + " does not offer. Add to its skills, or name another machine."));
        }
        return name;
    }
}
