package org.psplib.energy.dsl.ide.completion;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.psplib.energy.analysis.Wording;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.ChangeoverSetting;
import org.psplib.energy.dsl.energy.Declaration;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.Family;
import org.psplib.energy.dsl.energy.Links;
import org.psplib.energy.dsl.energy.Named;
import org.psplib.energy.dsl.energy.Needs;
import org.psplib.energy.dsl.energy.RoutingDecl;
import org.psplib.energy.dsl.energy.Skills;
import org.psplib.energy.dsl.ide.Edit;
import org.psplib.energy.dsl.ide.Kind;
import org.psplib.energy.dsl.ide.MachineSkills;
import org.psplib.energy.dsl.ide.Outline;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.lowering.LoweredProject;
import org.psplib.energy.dsl.lowering.Lowering;
import org.psplib.energy.dsl.lowering.Machines;
import org.psplib.energy.dsl.scoping.ActivitySource;
import org.psplib.energy.dsl.scoping.Scenario;
import org.psplib.energy.dsl.syntax.References;
import org.psplib.energy.dsl.syntax.Spelling;

/** The declared names that make sense at the caret. */
final class NameProposals {
    static final Set<String> FEATURES = Set.of(
            "Predecessor.activity",
            "SameMachine.activity",
            "OrderDecl.routing",
            "Family.family",
            "ChangeoverSetting.from",
            "ChangeoverSetting.to",
            "ModeDecl.machine",
            "Demand.resource",
            "MachineMode.machine",
            "Needs.skills",
            "Skills.names",
            "Fixed.mode",
            "ProjectDecl.base",
            "TariffSetting.declared",
            "LoadShapeSetting.declared");

    private final Snapshot snapshot;
    private final Caret caret;

    NameProposals(Snapshot snapshot, Caret caret) {
        this.snapshot = snapshot;
        this.caret = caret;
    }

    List<Proposal> of(String feature) {
        if (!FEATURES.contains(feature)) {
            return List.of();
        }
        return caret.previous()
                .flatMap(token -> snapshot.objectAt(token.span().offset()))
                .map(here -> (feature.endsWith(".activity")
                                ? work(here, feature.startsWith("Predecessor"))
                                : snapshot.scenarioAround(here).stream()
                                        .flatMap(scenario -> of(feature, here, scenario)))
                        .toList())
                .orElse(List.of());
    }

    /** In a routing its own activities; in a project its activities, and its orders with theirs. */
    private Stream<Proposal> work(EObject here, boolean asPredecessor) {
        Named own = EcoreUtil2.getContainerOfType(here, Named.class);
        RoutingDecl routing = EcoreUtil2.getContainerOfType(here, RoutingDecl.class);
        Optional<Scenario> scenario = snapshot.scenarioAround(here).filter(around -> routing == null);
        List<Named> declared = new ArrayList<>(routing == null ? List.of() : routing.getActivities());
        scenario.ifPresent(around -> {
            declared.addAll(around.activities().values());
            declared.addAll(asPredecessor ? around.orders().values() : List.of());
        });
        Set<String> barred = own == null || own.getName() == null
                ? Set.of()
                : asPredecessor ? barred(own, here, declared) : Set.of(own.getName());
        Stream<Proposal> ordered = scenario.stream()
                .flatMap(around -> around.activitySources().values().stream())
                .filter(source -> source.order()
                                .filter(order -> !barred.contains(order.getName()))
                                .isPresent()
                        && !barred.contains(source.name()))
                .map(source -> proposal(
                        Kind.ACTIVITY,
                        source.name(),
                        Outline.detailOf(source.declared()),
                        Spelling.activityName(source.name())));
        return Stream.concat(
                except(
                        declared.stream()
                                .filter(named -> scenario.map(around ->
                                                around.activitySources().get(named.getName()))
                                        .flatMap(ActivitySource::order)
                                        .isEmpty())
                                .toList(),
                        barred),
                ordered);
    }

    private Stream<Proposal> families(Scenario scenario) {
        Stream<String> ofWork = scenario.activitySources().values().stream()
                .flatMap(source ->
                        Stream.concat(source.stated(Family.class).stream(), source.ordered(Family.class).stream()))
                .map(Family::getFamily);
        Stream<String> ofChangeovers = scenario.resources().values().stream()
                .flatMap(resource -> EcoreUtil2.typeSelect(resource.getStatements(), ChangeoverSetting.class).stream())
                .flatMap(changeover -> Stream.of(changeover.getFrom(), changeover.getTo()));
        return Stream.concat(ofWork, ofChangeovers)
                .filter(family -> family != null && !family.equals(Completion.STAND_IN))
                .map(family -> proposal(Kind.FAMILY, family, "", Spelling.name(family)));
    }

    private Stream<Proposal> of(String feature, EObject here, Scenario scenario) {
        Optional<ActivityDecl> activity = Optional.ofNullable(EcoreUtil2.getContainerOfType(here, ActivityDecl.class));
        return switch (feature) {
            case "OrderDecl.routing" -> except(visible(here, EnergyPackage.Literals.ROUTING_DECL), Set.of());
            case "Family.family", "ChangeoverSetting.from", "ChangeoverSetting.to" -> families(scenario);

            case "Demand.resource" -> except(scenario.resources().values(), namesIn(here.eContents()));
            case "MachineMode.machine", "ModeDecl.machine" ->
                activity.stream()
                        .flatMap(own -> except(
                                MachineSkills.having(scenario, MachineSkills.neededBy(own)).stream()
                                        .map(scenario.resources()::get)
                                        .toList(),
                                namesIn(feature.startsWith("ModeDecl") ? List.of() : own.getStatements())));
            case "Needs.skills", "Skills.names" -> skills(here, scenario);
            case "Fixed.mode" -> activity.stream().flatMap(own -> modes(own, scenario));
            case "ProjectDecl.base" ->
                except(
                        visible(here, EnergyPackage.Literals.PROJECT_DECL).stream()
                                .filter(base -> !snapshot.scenarioAround(base)
                                        .orElseThrow()
                                        .lineage()
                                        .contains(scenario.project()))
                                .toList(),
                        Set.of());
            case "TariffSetting.declared" -> except(visible(here, EnergyPackage.Literals.TARIFF_DECL), Set.of());
            default -> except(visible(here, EnergyPackage.Literals.LOAD_SHAPE_DECL), Set.of());
        };
    }

    /** The activity itself, all that wait for it, and those that the list already has. */
    private static Set<String> barred(Named activity, EObject here, List<Named> declared) {
        Map<String, List<String>> successors = new HashMap<>();
        declared.forEach(other -> namesIn(Lowering.predecessorsOf(other))
                .forEach(earlier -> successors
                        .computeIfAbsent(earlier, key -> new ArrayList<>())
                        .add(Objects.toString(other.getName(), ""))));
        Set<String> barred = new HashSet<>();
        Deque<String> waiting =
                new ArrayDeque<>(Stream.ofNullable(activity.getName()).toList());
        while (!waiting.isEmpty()) {
            String name = waiting.pop();
            if (barred.add(name)) {
                waiting.addAll(successors.getOrDefault(name, List.of()));
            }
        }
        if (here instanceof Links links) {
            barred.addAll(namesIn(links.getPredecessors()));
        }
        return barred;
    }

    private Stream<Proposal> skills(EObject here, Scenario scenario) {
        List<String> listed = new ArrayList<>(here instanceof Needs needs ? needs.getSkills() : List.of());
        listed.addAll(here instanceof Skills skills ? skills.getNames() : List.of());
        return scenario.resources().values().stream()
                .flatMap(resource -> Machines.skillsOf(resource).stream())
                .distinct()
                .filter(skill -> !listed.contains(skill))
                .map(skill -> proposal(
                        Kind.SKILL,
                        skill,
                        String.join(", ", MachineSkills.having(scenario, List.of(skill))),
                        Spelling.name(skill)));
    }

    /** From the lowered project, which knows the modes that skills and levels make. */
    private Stream<Proposal> modes(ActivityDecl activity, Scenario scenario) {
        LoweredProject lowered = Lowering.of(scenario.project());
        return lowered.sources().indexOf(activity).stream()
                .boxed()
                .flatMap(index -> lowered.project().activity(index).modes().stream())
                .map(mode -> proposal(
                        Kind.MODE,
                        mode.name(),
                        Wording.time(lowered.project(), mode.duration()),
                        Spelling.modeName(mode.name())));
    }

    private Collection<Declaration> visible(EObject here, EClass kind) {
        return snapshot.importsOf(here).visible(kind).values();
    }

    private static Set<String> namesIn(List<? extends EObject> statements) {
        return statements.stream()
                .flatMap(statement -> References.nameIn(statement).stream())
                .collect(Collectors.toSet());
    }

    private Stream<Proposal> except(Collection<? extends Named> declared, Set<String> barred) {
        return declared.stream()
                .filter(named -> named.getName() != null && !barred.contains(named.getName()))
                .map(named -> proposal(
                        Kind.of(named), named.getName(), Outline.detailOf(named), Spelling.name(named.getName())));
    }

    private Proposal proposal(Kind kind, String name, String detail, String spelling) {
        return new Proposal(kind, name, detail, new Edit(caret.replaced(), spelling));
    }
}
