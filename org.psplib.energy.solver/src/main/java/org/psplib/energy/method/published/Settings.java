package org.psplib.energy.method.published;

import java.util.List;
import java.util.Locale;
import org.psplib.energy.solve.Parameter;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Run;

/** The values of a run's parameters, checked. */
record Settings(Run run) {
    private String text(Parameter parameter) {
        return run.options().parameters().getOrDefault(parameter.name(), parameter.defaultValue());
    }

    boolean isGiven(Parameter parameter) {
        return !text(parameter).equals(parameter.defaultValue());
    }

    long whole(Parameter parameter, long least, long most) {
        String text = text(parameter);
        if (!text.matches("\\d{1,18}") || Long.parseLong(text) < least || Long.parseLong(text) > most) {
            throw wrong(parameter, "a whole number from " + least + " to " + most);
        }
        return Long.parseLong(text);
    }

    double number(Parameter parameter, long most) {
        String text = text(parameter);
        if (!text.matches("\\d+(\\.\\d+)?|\\.\\d+") || Double.parseDouble(text) > (double) most) {
            throw wrong(parameter, "a number from 0 to " + most);
        }
        return Double.parseDouble(text);
    }

    String choice(Parameter parameter, List<String> allowed) {
        String text = text(parameter).toLowerCase(Locale.ROOT);
        if (!allowed.contains(text)) {
            throw wrong(parameter, "one of " + String.join(", ", allowed));
        }
        return text;
    }

    boolean flag(Parameter parameter) {
        return choice(parameter, List.of("true", "false")).equals("true");
    }

    /** The run's number of schedules. With a time limit alone there is none; with no limit, the paper's. */
    long schedules(long published) {
        return run.options().schedules().orElse(run.options().timeLimit().isPresent() ? Long.MAX_VALUE : published);
    }

    /** Says so where the default time limit, which the user did not ask for, ended a method before its own end. */
    void noticeIfCutShort() {
        if (run.options().timeLimit().isEmpty() && run.secondsLeft() == 0) {
            run.notice("The default time limit ended the method before its published end. Give a longer one.");
        }
    }

    private RefusalException wrong(Parameter parameter, String expected) {
        return RefusalException.ofOptions(
                "Parameter " + parameter.name() + " is \"" + text(parameter) + "\". Give " + expected + ".");
    }
}
