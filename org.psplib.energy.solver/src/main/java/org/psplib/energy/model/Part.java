package org.psplib.energy.model;

/**
 * One statement of a project, so that a finding about the model can be traced to the user's text.
 *
 * @param index of the activity, link, resource or order; 0 for what a project has once
 * @param mode the index of the mode for {@code MODE}, otherwise 0
 */
public record Part(Kind kind, int index, int mode) {
    /** What the statement is about. */
    public enum Kind {
        PROJECT,
        ACTIVITY,
        MODE,
        RELEASE,
        DEADLINE,
        FIXED,
        LINK,
        MAX_LAG,
        CAPACITY,
        BUDGET,
        HORIZON,
        ENERGY_BUDGET,
        ALLOWED_MIN,
        ALLOWED_MAX,
        OBJECTIVE,
        COST_CAP,
        METERED_MAX,
        BASE_LOAD,
        GENERATION,
        OVERHEAD,
        METERING,
        IDLE,
        WARMUP,
        CHANGEOVER,
        PAUSES,
        SAME_MACHINE,
        DUE,
        ORDER
    }

    public static Part of(Kind kind) {
        return of(kind, 0);
    }

    public static Part of(Kind kind, int index) {
        return new Part(kind, index, 0);
    }

    public static Part ofMode(int activity, int mode) {
        return new Part(Kind.MODE, activity, mode);
    }

    /** A phrase for messages, such as "the deadline of pour". */
    public String describeIn(Project project) {
        return switch (kind) {
            case PROJECT -> "project " + project.name();
            case ACTIVITY -> "activity " + project.activity(index).name();
            case MODE ->
                "mode " + project.activity(index).modes().get(mode).name() + " of "
                        + project.activity(index).name();
            case RELEASE -> "the release of " + project.activity(index).name();
            case DEADLINE -> "the deadline of " + project.activity(index).name();
            case FIXED -> "the fixed place of " + project.activity(index).name();
            case LINK -> "the link " + ends(project);
            case MAX_LAG -> "the maximum lag " + ends(project);
            case CAPACITY -> "the capacity of " + project.resources().get(index).name();
            case BUDGET -> "the budget of " + project.resources().get(index).name();
            case HORIZON -> "the horizon";
            case ENERGY_BUDGET -> "the energy budget";
            case ALLOWED_MIN -> "the least allowed load";
            case ALLOWED_MAX -> "the most allowed load";
            case OBJECTIVE -> "the objective";
            case COST_CAP -> "the cap on the cost";
            case METERED_MAX -> "the most metered load";
            case BASE_LOAD -> "the base load";
            case GENERATION -> "the generation";
            case OVERHEAD -> "the overhead";
            case METERING -> "the metering interval";
            case IDLE -> "the idle power of " + project.resources().get(index).name();
            case WARMUP -> "the warm-up of " + project.resources().get(index).name();
            case CHANGEOVER ->
                "the changeovers of " + project.resources().get(index).name();
            case PAUSES -> "the pauses of " + project.activity(index).name();
            case SAME_MACHINE ->
                "the shared machine of " + project.activity(index).name();
            case DUE -> "the due date of " + project.activity(index).name();
            case ORDER -> "order " + project.orders().get(index).name();
        };
    }

    private String ends(Project project) {
        Link link = project.links().get(index);
        return "from " + project.activity(link.from()).name() + " to "
                + project.activity(link.to()).name();
    }
}
