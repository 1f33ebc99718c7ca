package org.psplib.energy.dsl.ide;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.psplib.energy.analysis.Wording;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.DurationFigure;
import org.psplib.energy.dsl.lowering.ModeSource;
import org.psplib.energy.dsl.lowering.Sources;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;

/** What quantities and families make of a project's activities, in words. */
final class OrderFacts {
    private static final int MOST_LINES = 12;

    private final Project project;
    private final Sources sources;

    OrderFacts(Project project, Sources sources) {
        this.project = project;
        this.sources = sources;
    }

    /** A line for each order's copy of an activity of a routing. */
    List<String> aboutCopies(ActivityDecl activity) {
        return lines(activity, mode -> true);
    }

    /** The same, for the modes that one duration is written for. */
    List<String> durations(DurationFigure duration) {
        EObject block = duration.eContainer();
        return lines(
                EcoreUtil2.getContainerOfType(duration, ActivityDecl.class),
                mode -> mode.block().equals(block)
                        || (block instanceof ActivityDecl
                                && EcoreUtil2.typeSelect(mode.block().eContents(), DurationFigure.class)
                                        .isEmpty()));
    }

    String aboutFamily(String family) {
        List<String> members = project.activities().stream()
                .filter(activity -> activity.familyName().equals(family))
                .map(Activity::name)
                .toList();
        return "Activities: " + String.join(", ", shortened(members));
    }

    /** For example "1.25 h (rounded up from 70 min)". */
    String duration(int activity, int mode) {
        return Wording.time(
                        project, project.activity(activity).modes().get(mode).duration())
                + sources.mode(activity, mode)
                        .unrounded()
                        .map(slots -> " (rounded up from " + exactly(slots) + ")")
                        .orElse("");
    }

    private String exactly(Rational slots) {
        return project.clock().isPresent()
                ? slots.times(project.hoursPerSlot()).times(60).toDecimalString(2) + " min"
                : slots.toDecimalString(2);
    }

    private List<String> lines(ActivityDecl activity, Predicate<ModeSource> wanted) {
        return shortened(sources.indicesOf(activity).stream()
                .flatMap(index -> Stream.of(IntStream.range(
                                        0, project.activity(index).modes().size())
                                .filter(mode -> wanted.test(sources.mode(index, mode)))
                                .mapToObj(mode -> duration(index, mode))
                                .distinct()
                                .collect(Collectors.joining(" or ")))
                        .filter(durations -> !durations.isEmpty())
                        .map(durations -> project.activity(index).name() + ": " + durations))
                .toList());
    }

    private static List<String> shortened(List<String> all) {
        return all.size() <= MOST_LINES
                ? all
                : Stream.concat(
                                all.stream().limit(MOST_LINES),
                                Stream.of("… and " + (all.size() - MOST_LINES) + " more"))
                        .toList();
    }
}
