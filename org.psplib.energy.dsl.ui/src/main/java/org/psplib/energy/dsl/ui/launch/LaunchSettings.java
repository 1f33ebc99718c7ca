package org.psplib.energy.dsl.ui.launch;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.psplib.energy.dsl.ui.EnergyPlugin;

/** The content of a launch configuration. An empty value leaves the choice to the command line. */
record LaunchSettings(Map<Setting, String> values, Map<String, String> parameters) {
    static final String TYPE = EnergyPlugin.ID + ".launch";
    private static final String PARAMETERS = "org.psplib.energy.parameters";
    private static final Pattern SECONDS = Pattern.compile("\\d{1,9}(\\.\\d{1,3})?");
    private static final Pattern COUNT = Pattern.compile("[1-9]\\d{0,17}");
    private static final Pattern THREADS = Pattern.compile("[1-9]\\d{0,2}");
    private static final Pattern SEED = Pattern.compile("-?\\d{1,18}");

    LaunchSettings {
        values = Map.copyOf(values);
        parameters = Map.copyOf(parameters);
    }

    static LaunchSettings of(LaunchCommand task, IResource resource) {
        return new LaunchSettings(
                Map.of(
                        Setting.TASK,
                        task.command,
                        Setting.PATH,
                        resource.getFullPath().toString()),
                Map.of());
    }

    static LaunchSettings readFrom(ILaunchConfiguration configuration) throws CoreException {
        Map<Setting, String> values = new EnumMap<>(Setting.class);
        for (Setting setting : Setting.values()) {
            values.put(setting, configuration.getAttribute(setting.key, ""));
        }
        return new LaunchSettings(values, configuration.getAttribute(PARAMETERS, Map.of()));
    }

    void writeTo(ILaunchConfigurationWorkingCopy configuration) {
        for (Setting setting : Setting.values()) {
            configuration.setAttribute(setting.key, find(setting).orElse(null));
        }
        configuration.setAttribute(PARAMETERS, parameters.isEmpty() ? null : new TreeMap<>(parameters));
        configuration.setMappedResources(
                resource().map(resource -> new IResource[] {resource}).orElse(null));
    }

    LaunchSettings with(Setting setting, String value) {
        Map<Setting, String> changed = new TreeMap<>(values);
        changed.put(setting, value);
        return new LaunchSettings(changed, parameters);
    }

    String get(Setting setting) {
        return values.getOrDefault(setting, "");
    }

    Optional<String> find(Setting setting) {
        return Optional.of(get(setting)).filter(value -> !value.isEmpty());
    }

    LaunchCommand task() {
        return LaunchCommand.named(get(Setting.TASK)).orElse(LaunchCommand.SOLVE);
    }

    Optional<IResource> resource() {
        return find(Setting.PATH)
                .map(ResourcesPlugin.getWorkspace().getRoot()::findMember)
                .filter(resource -> resource.getType() != IResource.ROOT && resource.getLocation() != null);
    }

    /** Why this cannot be launched, if so. */
    Optional<String> problem() {
        if (find(Setting.TASK).isPresent()
                && LaunchCommand.named(get(Setting.TASK)).isEmpty()) {
            return Optional.of("This version has no task '" + get(Setting.TASK) + "'. Choose another.");
        }
        String wanted = task() == LaunchCommand.BENCH ? "folder" : "file";
        if (resource().isEmpty()) {
            return Optional.of(find(Setting.PATH)
                            .map(path -> "The workspace has no " + path + ". ")
                            .orElse("") + "Choose a " + wanted + ".");
        }
        if (task() != LaunchCommand.BENCH && !(resource().get() instanceof IFile)) {
            return Optional.of(get(Setting.PATH) + " is a folder. Choose a file, or run it as a benchmark.");
        }
        return mismatch(Setting.TIME_LIMIT, SECONDS, "The time limit must be a number of seconds, such as 10 or 0.5.")
                .or(() -> find(Setting.TIME_LIMIT)
                        .filter(limit -> new BigDecimal(limit).signum() == 0)
                        .map(limit -> "The time limit must be more than 0 seconds."))
                .or(() -> mismatch(Setting.SCHEDULES, COUNT, "The number of schedules must be a whole number from 1."))
                .or(() -> mismatch(Setting.SEED, SEED, "The seed must be a whole number of up to 18 digits."))
                .or(() -> mismatch(Setting.THREADS, THREADS, "The threads must be a whole number from 1 to 999."));
    }

    /** The arguments for the command line, which runs in the folder of the resource's project. */
    List<String> arguments() {
        IResource resource = resource().orElseThrow();
        List<String> arguments =
                new ArrayList<>(List.of(task().command, resource.getLocation().toOSString(), "--events"));
        LaunchSettings complete =
                get(Setting.OUT).isEmpty() ? with(Setting.OUT, resource.getName() + "-runs.jsonl") : this;
        for (Setting setting : Setting.values()) {
            if (setting != Setting.TASK && setting != Setting.PATH && setting.appliesTo(task())) {
                complete.find(setting).map(setting::option).ifPresent(arguments::add);
            }
        }
        new TreeMap<>(parameters).forEach((name, value) -> arguments.add("--param=" + name + "=" + value));
        return arguments;
    }

    private Optional<String> mismatch(Setting setting, Pattern form, String message) {
        return find(setting).filter(form.asMatchPredicate().negate()).map(value -> message);
    }
}
