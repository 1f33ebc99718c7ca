package org.psplib.energy.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;

/** Checks when things happen: releases, deadlines, fixed places, the horizon and links. */
final class TimeRules {
    private final Project project;
    private final Schedule schedule;
    private final TimeWords words;
    private final List<Violation> found = new ArrayList<>();

    TimeRules(Project project, Schedule schedule, TimeWords words) {
        this.words = words;
        this.project = project;
        this.schedule = schedule;
    }

    List<Violation> violations() {
        IntStream.range(0, project.size()).forEach(this::checkActivity);
        IntStream.range(0, project.links().size()).forEach(this::checkLink);
        return found;
    }

    private void checkActivity(int index) {
        Activity activity = project.activity(index);
        long start = schedule.start(index);
        long finish = schedule.finishIn(project, index);
        if (start < activity.release()) {
            report(
                    Part.Kind.RELEASE,
                    index,
                    event(index, Anchor.START) + ", before its release at " + words.at(activity.release()));
        }
        if (finish > activity.deadline().orElse(finish)) {
            report(
                    Part.Kind.DEADLINE,
                    index,
                    event(index, Anchor.FINISH) + ", after its deadline at "
                            + words.at(activity.deadline().orElseThrow()));
        }
        if (finish > project.horizon().orElse(finish)) {
            report(
                    Part.Kind.HORIZON,
                    0,
                    event(index, Anchor.FINISH) + ", after the horizon at "
                            + words.at(project.horizon().orElseThrow()));
        }
        if (start != activity.fixedStart().orElse(start)) {
            report(
                    Part.Kind.FIXED,
                    index,
                    event(index, Anchor.START) + ", but is fixed at "
                            + words.at(activity.fixedStart().orElseThrow()));
        }
        if (!activity.allows(schedule.mode(index))) {
            report(
                    Part.Kind.FIXED,
                    index,
                    activity.name() + " runs in mode "
                            + schedule.modeIn(project, index).name() + ", but is fixed in mode "
                            + activity.modes()
                                    .get(activity.fixedMode().orElseThrow())
                                    .name());
        }
    }

    private void checkLink(int index) {
        Link link = project.links().get(index);
        long lag = time(link.to(), link.toAnchor()) - time(link.from(), link.fromAnchor());
        if (lag < link.minLag()) {
            report(
                    Part.Kind.LINK,
                    index,
                    link.minLag() == 0
                            ? event(link.to(), link.toAnchor()) + ", before " + event(link.from(), link.fromAnchor())
                            : lagOf(link, lag) + "at least " + words.length().apply(link.minLag()));
        }
        if (lag > link.maxLag().orElse(lag)) {
            report(
                    Part.Kind.MAX_LAG,
                    index,
                    lagOf(link, lag) + "at most "
                            + words.length().apply(link.maxLag().orElseThrow()));
        }
    }

    private String lagOf(Link link, long lag) {
        return event(link.from(), link.fromAnchor()) + " and " + event(link.to(), link.toAnchor()) + ": the lag is "
                + words.length().apply(lag) + ", but must be ";
    }

    private long time(int activity, Anchor anchor) {
        return anchor == Anchor.START ? schedule.start(activity) : schedule.finishIn(project, activity);
    }

    private String event(int activity, Anchor anchor) {
        return project.activity(activity).name()
                + (anchor == Anchor.START ? " starts at " : " finishes at ")
                + words.at(time(activity, anchor));
    }

    private void report(Part.Kind kind, int index, String message) {
        found.add(new Violation(Part.of(kind, index), message + "."));
    }
}
