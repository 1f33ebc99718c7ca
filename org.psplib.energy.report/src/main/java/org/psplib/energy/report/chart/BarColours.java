package org.psplib.energy.report.chart;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;

/**
 * Colours bars by family where the project states families, since those decide the changeovers, and otherwise by the
 * name of the mode. With more families than colours the colours repeat; with more mode names, a mode's position decides.
 */
final class BarColours {
    private static final List<Ink> INKS =
            List.of(Ink.TEAL, Ink.BLUE, Ink.ORANGE, Ink.PURPLE, Ink.OLIVE, Ink.PINK, Ink.CYAN, Ink.BROWN, Ink.INDIGO);
    /** The warm colours come last, so that warm-ups and late work stand out. */
    private static final List<Ink> FAMILY_INKS =
            List.of(Ink.BLUE, Ink.TEAL, Ink.PURPLE, Ink.OLIVE, Ink.CYAN, Ink.BROWN, Ink.INDIGO, Ink.PINK, Ink.ORANGE);

    private final Project project;
    private final Map<String, Ink> families = new LinkedHashMap<>();
    private final List<String> modeNames;

    BarColours(Project project) {
        this.project = project;
        project.activities().stream()
                .flatMap(activity -> activity.family().stream())
                .sorted()
                .forEach(family -> families.putIfAbsent(family, FAMILY_INKS.get(families.size() % FAMILY_INKS.size())));
        // All modes count, chosen or not, so that colours stay put while better schedules come in.
        modeNames = project.activities().stream()
                .filter(activity -> activity.modes().size() > 1)
                .flatMap(activity -> activity.modes().stream())
                .map(Mode::name)
                .distinct()
                .limit(INKS.size() + 1L)
                .toList();
    }

    Ink of(int activity, int mode) {
        if (!families.isEmpty()) {
            return project.activity(activity).family().map(families::get).orElse(Ink.SLATE);
        }
        List<Mode> modes = project.activity(activity).modes();
        if (modes.size() == 1) {
            return Ink.SLATE;
        }
        return INKS.get(byName() ? modeNames.indexOf(modes.get(mode).name()) : Math.min(mode, INKS.size() - 1));
    }

    /** What each colour in a schedule means. */
    List<Legend.Entry> legend(Schedule schedule) {
        if (!families.isEmpty()) {
            return familyLegend();
        }
        Map<Ink, Legend.Entry> legend = new EnumMap<>(Ink.class);
        for (int activity = 0; activity < project.size() && !modeNames.isEmpty(); activity++) {
            legend.computeIfAbsent(
                    of(activity, schedule.mode(activity)), ink -> new Legend.Entry(modesOf(ink), ink, Mark.BOX));
        }
        return List.copyOf(legend.values());
    }

    private List<Legend.Entry> familyLegend() {
        List<Legend.Entry> legend = new ArrayList<>();
        for (Ink ink : FAMILY_INKS) {
            List<String> names = families.keySet().stream()
                    .filter(family -> families.get(family) == ink)
                    .toList();
            if (!names.isEmpty()) {
                legend.add(new Legend.Entry(
                        names.get(0) + (names.size() > 1 ? ", …" : ""),
                        ink,
                        Mark.BOX,
                        "Family " + Tooltips.some(names.stream())));
            }
        }
        if (project.activities().stream().anyMatch(activity -> activity.family().isEmpty())) {
            legend.add(new Legend.Entry("no family", Ink.SLATE, Mark.BOX));
        }
        return legend;
    }

    private String modesOf(Ink ink) {
        int position = INKS.indexOf(ink);
        if (position < 0) {
            return "only mode";
        }
        return byName()
                ? modeNames.get(position)
                : "mode " + (position + 1) + (position == INKS.size() - 1 ? " or later" : "");
    }

    private boolean byName() {
        return modeNames.size() <= INKS.size();
    }
}
