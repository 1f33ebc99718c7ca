package org.psplib.energy.study.replan;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Clock;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.RefusalException;

/**
 * A changed project in which what has started is fixed and the rest waits for the present. Any solver that honours
 * fixed activities and releases can solve it.
 *
 * @param notices what the user should know about the differences from the earlier plan
 */
public record Replanning(Project project, List<String> notices) {
    /**
     * An activity of the earlier plan.
     *
     * @param mode from 0; used where the plan gives no mode name
     * @param startTime where the plan has it, it places the activity even if the project's start or slot has changed
     */
    public record Planned(String name, int mode, Optional<String> modeName, long start, Optional<Instant> startTime) {}

    private static final int MOST_NAMED = 8;

    public Replanning {
        notices = List.copyOf(notices);
    }

    /**
     * Holds the start and mode of each activity that the plan starts before {@code now}. Activities are matched by name.
     *
     * @throws RefusalException where the plan does not fit the project
     */
    public static Replanning keep(Project project, List<Planned> plan, long now) {
        Map<String, Planned> unmatched = byName(plan);
        List<Activity> activities = new ArrayList<>();
        List<String> added = new ArrayList<>();
        List<String> overruled = new ArrayList<>();
        for (Activity activity : project.activities()) {
            Planned planned = unmatched.remove(activity.name());
            if (planned == null) {
                added.add(activity.name());
            }
            boolean started = planned != null && startOf(project, planned) < now;
            if (activity.fixedStart().isPresent()) {
                // A fixed start in the project is how a user records what really happened.
                long fixed = activity.fixedStart().getAsLong();
                if (planned != null && (started || fixed < now) && fixed != startOf(project, planned)) {
                    overruled.add(activity.name());
                }
                activities.add(planned != null && started && fixed < now ? held(activity, fixed, planned) : activity);
            } else if (planned != null && started) {
                requireOnASlot(project, planned);
                activities.add(held(activity, startOf(project, planned), planned));
            } else {
                activities.add(activity.withWindow(Math.max(now, activity.release()), activity.deadline()));
            }
        }
        if (!plan.isEmpty() && unmatched.size() == plan.size()) {
            throw ofAnotherProject(project);
        }
        List<String> dropped = unmatched.values().stream()
                .filter(planned -> startOf(project, planned) < now)
                .map(Planned::name)
                .toList();
        List<String> notices = new ArrayList<>();
        notice(notices, "New since the earlier plan: ", added);
        notice(notices, "Started, but no longer in the project, so not held: ", dropped);
        notice(notices, "Fixed by the project at another start than in the earlier plan: ", overruled);
        Project held = project.toBuilder().activities(activities).build();
        ColdMachines cold = new ColdMachines(held, placesOf(project, plan), now);
        List<Resource> resources = IntStream.range(0, held.resources().size())
                .mapToObj(cold::waitingForWarmup)
                .toList();
        notice(
                notices,
                "Cold at present, so waiting for a warm-up: ",
                IntStream.range(0, resources.size())
                        .filter(index ->
                                !resources.get(index).equals(held.resources().get(index)))
                        .mapToObj(index -> resources.get(index).name())
                        .toList());
        return new Replanning(held.toBuilder().resources(resources).build(), notices);
    }

    /**
     * The plan as a schedule to start from. What the project fixes stands where it is fixed, and what the plan lacks at
     * its release, so the schedule may break rules.
     *
     * @throws RefusalException where the plan is of another project
     */
    public static Schedule startFrom(Project project, List<Planned> plan) {
        Map<Integer, Schedule.Assignment> places = placesOf(project, plan);
        if (places.isEmpty()) {
            throw ofAnotherProject(project);
        }
        return new Schedule(IntStream.range(0, project.size())
                .mapToObj(index -> {
                    Activity activity = project.activity(index);
                    Schedule.Assignment place =
                            places.getOrDefault(index, new Schedule.Assignment(0, activity.release()));
                    return new Schedule.Assignment(
                            activity.fixedMode().orElse(place.mode()),
                            activity.fixedStart().orElse(place.start()));
                })
                .toList());
    }

    /** By activity, for those that the plan has in a mode that they still have. */
    private static Map<Integer, Schedule.Assignment> placesOf(Project project, List<Planned> plan) {
        Map<String, Planned> byName = byName(plan);
        Map<Integer, Schedule.Assignment> places = new HashMap<>();
        for (int index = 0; index < project.size(); index++) {
            Planned planned = byName.get(project.activity(index).name());
            Optional<Integer> mode = planned == null ? Optional.empty() : modeOf(project.activity(index), planned);
            if (planned != null && mode.isPresent()) {
                places.put(index, new Schedule.Assignment(mode.get(), Math.max(0, startOf(project, planned))));
            }
        }
        return places;
    }

    private static RefusalException ofAnotherProject(Project project) {
        return RefusalException.ofProject(
                "The result shares no activity with project " + project.name() + ". Give a result of this project.");
    }

    private static Map<String, Planned> byName(List<Planned> plan) {
        Map<String, Planned> byName = new LinkedHashMap<>();
        for (Planned planned : plan) {
            if (byName.put(planned.name(), planned) != null) {
                throw RefusalException.ofProject("The result lists " + planned.name() + " twice. Remove one entry.");
            }
        }
        return byName;
    }

    private static long startOf(Project project, Planned planned) {
        Optional<ZonedDateTime> origin = project.clock().flatMap(Clock::start);
        if (origin.isEmpty() || planned.startTime().isEmpty()) {
            return planned.start();
        }
        long seconds = planned.startTime().get().getEpochSecond() - origin.get().toEpochSecond();
        return Math.floorDiv(seconds, project.clock().orElseThrow().slot().toSeconds());
    }

    private static void requireOnASlot(Project project, Planned planned) {
        long start = startOf(project, planned);
        boolean between = planned.startTime()
                .flatMap(time -> project.clock()
                        .flatMap(clock -> clock.timeOf(start))
                        .map(slot -> !slot.toInstant().equals(time)))
                .orElse(false);
        if (start < 0 || between) {
            throw RefusalException.ofProject("Activity " + planned.name() + " started "
                    + (start < 0 ? "before the project's start" : "between two of the project's slots")
                    + ". Give the project the start and slot of the earlier plan.");
        }
    }

    private static Activity held(Activity activity, long start, Planned planned) {
        int mode = activity.fixedMode()
                .orElseGet(
                        () -> modeOf(activity, planned)
                                .orElseThrow(
                                        () -> RefusalException.ofProject(
                                                "Activity " + activity.name() + " started in mode "
                                                        + planned.modeName()
                                                                .orElse(Integer.toString(planned.mode() + 1))
                                                        + ", which it no longer has. Restore the mode, or fix the activity in another one.")));
        return activity.withFixed(OptionalLong.of(start), OptionalInt.of(mode));
    }

    /** By name, since a new mode shifts the numbers. */
    private static Optional<Integer> modeOf(Activity activity, Planned planned) {
        List<String> names = activity.modes().stream().map(Mode::name).toList();
        boolean numbered = planned.mode() >= 0 && planned.mode() < names.size();
        if (numbered
                && planned.modeName().map(names.get(planned.mode())::equals).orElse(true)) {
            return Optional.of(planned.mode());
        }
        return planned.modeName().map(names::indexOf).filter(index -> index >= 0);
    }

    private static void notice(List<String> notices, String lead, List<String> names) {
        if (!names.isEmpty()) {
            notices.add(lead
                    + String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                    + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more." : "."));
        }
    }
}
