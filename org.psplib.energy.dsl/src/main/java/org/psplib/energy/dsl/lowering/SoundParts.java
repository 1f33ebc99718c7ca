package org.psplib.energy.dsl.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.dsl.energy.EnergyBudget;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.HorizonSetting;
import org.psplib.energy.dsl.energy.LoadShapeSetting;
import org.psplib.energy.dsl.energy.ProjectStatement;
import org.psplib.energy.dsl.energy.SlotSetting;
import org.psplib.energy.dsl.energy.StartSetting;
import org.psplib.energy.dsl.energy.TariffSetting;
import org.psplib.energy.dsl.scoping.Declarations;
import org.psplib.energy.dsl.scoping.Scenario;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Site;

/**
 * Loosens a project that has errors until it asks no more than its author can have meant. What is impossible even then
 * stays impossible once the errors are mended.
 */
final class SoundParts {
    private final Scenario scenario;
    private final Declarations declarations;

    SoundParts(Scenario scenario, Declarations declarations) {
        this.scenario = scenario;
        this.declarations = declarations;
    }

    /** False where the parser left out text of the project, or of anything that it uses. */
    boolean isWhole() {
        return scenario.lineage().stream().noneMatch(declarations::isDamaged)
                && scenario.routings().stream().noneMatch(declarations::isDamaged)
                && Stream.of(
                                scenario.setting(TariffSetting.class)
                                        .flatMap(setting ->
                                                declarations.named(setting, EnergyPackage.Literals.TARIFF_DECL)),
                                scenario.setting(LoadShapeSetting.class)
                                        .flatMap(setting ->
                                                declarations.named(setting, EnergyPackage.Literals.LOAD_SHAPE_DECL)))
                        .flatMap(Optional::stream)
                        .noneMatch(declarations::isDamaged);
    }

    /** The activities that lack some of their text, or of their order's. */
    Set<Integer> damagedActivities(Sources sources, int count) {
        return IntStream.range(0, count)
                .filter(index -> Stream.<EObject>concat(
                                sources.activity(index).layers().stream(), sources.activity(index).order().stream())
                        .anyMatch(declarations::isDamaged))
                .boxed()
                .collect(Collectors.toSet());
    }

    /**
     * The project with the same indices. Empty where its slot length, start or horizon is in doubt.
     *
     * @param doubtful activities of which something could not be read; they take no time and need nothing
     */
    Optional<Project> of(Project project, Sources sources, Set<Integer> doubtful) {
        if (isDamaged(SlotSetting.class) || isDamaged(StartSetting.class) || isDamaged(HorizonSetting.class)) {
            return Optional.empty();
        }
        List<Activity> activities = new ArrayList<>(project.activities());
        for (int index : doubtful) {
            activities.set(
                    index, Activity.of(project.activity(index).name(), List.of(Mode.of(Lowering.ONLY_MODE, 0, 0))));
        }
        List<Link> links = new ArrayList<>();
        for (Link link : project.links()) {
            boolean atDoubtful = doubtful.contains(link.from()) || doubtful.contains(link.to());
            // A link that is cut short may have lost a negative lag.
            boolean holds = (link.isPlain() || !atDoubtful) && !declarations.isDamaged(sources.link(links.size()));
            links.add(
                    holds
                            ? link
                            : new Link(
                                    link.from(),
                                    Anchor.START,
                                    link.to(),
                                    Anchor.START,
                                    -Limits.WHOLE_NUMBER,
                                    OptionalLong.empty()));
        }
        List<Resource> resources = new ArrayList<>();
        for (Resource resource : project.resources()) {
            resources.add(
                    declarations.isDamaged(sources.resource(resources.size()))
                            ? Resource.renewable(resource.name(), Limits.WHOLE_NUMBER)
                            : resource);
        }
        ProjectBuilder sound =
                project.toBuilder().activities(activities).links(links).resources(resources);
        if (isDamaged(EnergyBudget.class)) {
            sound.energyBudget(Optional.empty());
        }
        // Load is a sum of many statements, any of which may be missing.
        sound.loadShape(Optional.empty()).tariff(Optional.empty()).site(Site.NONE);
        return Optional.of(sound.build());
    }

    private boolean isDamaged(Class<? extends ProjectStatement> kind) {
        return scenario.setting(kind).filter(declarations::isDamaged).isPresent();
    }
}
