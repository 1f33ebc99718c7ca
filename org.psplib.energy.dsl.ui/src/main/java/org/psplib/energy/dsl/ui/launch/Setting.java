package org.psplib.energy.dsl.ui.launch;

/** A text attribute of a launch configuration. Users keep these in files, so a key never changes. */
enum Setting {
    TASK("task"),
    PATH("path"),
    PROJECT("project"),
    SOLVER("solver"),
    OBJECTIVE("objective"),
    MEASURES("measures"),
    TIME_LIMIT("time-limit"),
    SCHEDULES("schedules"),
    SEED("seed"),
    THREADS("threads"),
    BOUNDS("bounds"),
    OUT("out");

    final String key;
    private final String word;

    Setting(String word) {
        this.word = word;
        this.key = "org.psplib.energy." + word;
    }

    /** Joined by {@code =}, so that no value can be taken for another option. */
    String option(String value) {
        return "--" + word + "=" + value;
    }

    boolean appliesTo(LaunchCommand task) {
        return switch (this) {
            case PROJECT -> task != LaunchCommand.BENCH;
            case OBJECTIVE -> task != LaunchCommand.PARETO;
            case MEASURES -> task == LaunchCommand.PARETO;
            case BOUNDS, OUT -> task == LaunchCommand.BENCH;
            default -> true;
        };
    }
}
