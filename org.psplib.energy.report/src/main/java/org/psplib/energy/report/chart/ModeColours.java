package org.psplib.energy.report.chart;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;

/** Gives modes of one name one colour. Where there are more names than colours, a mode's position decides. */
public final class ModeColours {
    private static final List<Ink> INKS =
            List.of(Ink.TEAL, Ink.BLUE, Ink.ORANGE, Ink.PURPLE, Ink.OLIVE, Ink.PINK, Ink.CYAN, Ink.BROWN, Ink.INDIGO);

    private final Project project;
    private final List<String> names;

    ModeColours(Project project) {
        this.project = project;
        // All modes count, chosen or not, so that colours stay put while better schedules come in.
        names = project.activities().stream()
                .filter(activity -> activity.modes().size() > 1)
                .flatMap(activity -> activity.modes().stream())
                .map(Mode::name)
                .distinct()
                .limit(INKS.size() + 1L)
                .toList();
    }

    Ink of(int activity, int mode) {
        List<Mode> modes = project.activity(activity).modes();
        if (modes.size() == 1) {
            return Ink.SLATE;
        }
        return INKS.get(byName() ? names.indexOf(modes.get(mode).name()) : Math.min(mode, INKS.size() - 1));
    }

    /** What each colour in a schedule means. */
    Map<Ink, String> legend(Schedule schedule) {
        Map<Ink, String> legend = new EnumMap<>(Ink.class);
        for (int activity = 0; activity < project.size() && !names.isEmpty(); activity++) {
            Ink ink = of(activity, schedule.mode(activity));
            int position = INKS.indexOf(ink);
            if (position < 0) {
                legend.put(ink, "only mode");
            } else {
                legend.put(
                        ink,
                        byName()
                                ? names.get(position)
                                : "mode " + (position + 1) + (position == INKS.size() - 1 ? " or later" : ""));
            }
        }
        return legend;
    }

    private boolean byName() {
        return names.size() <= INKS.size();
    }
}
