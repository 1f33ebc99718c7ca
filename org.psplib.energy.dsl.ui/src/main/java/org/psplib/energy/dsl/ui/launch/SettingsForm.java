package org.psplib.energy.dsl.ui.launch;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementTreeSelectionDialog;
import org.eclipse.ui.model.WorkbenchContentProvider;
import org.eclipse.ui.model.WorkbenchLabelProvider;
import org.psplib.energy.api.Workbench;
import org.psplib.energy.dsl.ui.WorkspaceProjects;
import org.psplib.energy.solve.Parameter;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solver;

/** The fields of a launch configuration. Which ones show follows the task and the solver. */
final class SettingsForm {
    private static final int WIDTH = 680;
    private static final List<String> MEASURES = List.of("makespan", "energy", "cost", "peak");

    private final Composite form;
    private final Group parameterGroup;
    private final Runnable onChange;
    private final Map<Setting, Field> fields = new EnumMap<>(Setting.class);
    private final Map<String, Field> parameters = new TreeMap<>();
    private boolean filling;

    SettingsForm(Composite parent, Runnable onChange) {
        this.onChange = onChange;
        form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(form);
        Group problem = group(form, "Problem", 3);
        Group method = group(form, "Method", 4);
        parameterGroup = group(form, "Parameters", 4);

        addProblem(problem);
        addMethod(method);
    }

    Control control() {
        return form;
    }

    void show(LaunchSettings settings) {
        filling = true;
        offerProjects(settings);
        fields.forEach((setting, field) -> field.set(settings.get(setting)));
        field(Setting.TASK).set(settings.find(Setting.TASK).orElse(LaunchCommand.SOLVE.command));
        showParameters(settings.parameters());
        showFieldsOfTask();
        filling = false;
    }

    LaunchSettings settings() {
        Map<Setting, String> values = new EnumMap<>(Setting.class);
        fields.forEach((setting, field) -> values.put(setting, field.get()));
        Map<String, String> given = new TreeMap<>();
        parameters.forEach((name, field) -> given.put(name, field.get()));
        given.values().removeIf(String::isEmpty);
        return new LaunchSettings(values, given);
    }

    private void addProblem(Group group) {
        Map<String, String> tasks = new LinkedHashMap<>();
        for (LaunchCommand task : LaunchCommand.values()) {
            tasks.put(task.command, task.label);
        }
        fields.put(
                Setting.TASK,
                Field.choice(group, "&Find", tasks, after(this::showFieldsOfTask))
                        .spanning(2));
        fields.put(Setting.PATH, Field.text(group, "F&ile or folder", "in the workspace", after(this::onNewPath)));
        WidgetFactory.button(SWT.PUSH)
                .text("&Browse...")
                .onSelect(event -> browse())
                .create(group);
        addChoice(group, Setting.PROJECT, "&Project", Map.of());
        Map<String, String> objectives = new LinkedHashMap<>(Map.of("", "As the file says"));
        objectives.put("makespan", "Shortest makespan");
        objectives.put("efficiency", "Highest efficiency");
        addChoice(group, Setting.OBJECTIVE, "&Objective", objectives);
        Map<String, String> pairs = new LinkedHashMap<>(Map.of("", "The two measures that fit the project"));
        for (int i = 0; i < MEASURES.size(); i++) {
            for (String other : MEASURES.subList(i + 1, MEASURES.size())) {
                pairs.put(MEASURES.get(i) + "," + other, MEASURES.get(i) + " against " + other);
            }
        }
        addChoice(group, Setting.MEASURES, "Trade-off", pairs);
        addText(group, Setting.BOUNDS, "Bounds", "none; or a CSV or PSPLIB solution file, from the project's folder")
                .spanning(2);
        addText(group, Setting.OUT, "Results", "FOLDER-runs.jsonl in the project; an interrupted run resumes from it")
                .spanning(2);
    }

    private void addMethod(Group group) {
        Map<String, String> solvers = new LinkedHashMap<>();
        for (Solver solver : Workbench.solvers()) {
            String value = solver.name().equals(Workbench.DEFAULT_SOLVER) ? "" : solver.name();
            solvers.put(value, solver.name() + " – " + solver.description());
        }
        fields.put(
                Setting.SOLVER,
                Field.choice(group, "&Solver", solvers, after(() -> showParameters(Map.of())))
                        .spanning(3));
        addText(
                        group,
                        Setting.TIME_LIMIT,
                        "&Time limit (s)",
                        String.valueOf(SolveOptions.DEFAULT_TIME_LIMIT.toSeconds()))
                .explained("With a number of schedules and no time limit, time is unlimited.");
        addText(group, Setting.SCHEDULES, "Sc&hedules", "no limit");
        addText(group, Setting.SEED, "S&eed", "0");
        addText(group, Setting.THREADS, "Threa&ds", "all cores");
    }

    private void addChoice(Group group, Setting setting, String name, Map<String, String> choices) {
        fields.put(setting, Field.choice(group, name, choices, after(() -> {})).spanning(2));
    }

    private Field addText(Group group, Setting setting, String name, String hint) {
        fields.put(setting, Field.text(group, name, hint, after(() -> {})));
        return field(setting);
    }

    /** Reacts to the user's edits only, not to the filling of the form. */
    private Runnable after(Runnable consequence) {
        return () -> {
            if (!filling) {
                consequence.run();
                onChange.run();
            }
        };
    }

    private void onNewPath() {
        offerProjects(settings());
        field(Setting.PROJECT).set("");
    }

    private void offerProjects(LaunchSettings settings) {
        List<String> names = settings.resource().orElse(null) instanceof IFile file
                ? WorkspaceProjects.projectNames(file)
                : List.of();
        Map<String, String> projects =
                new LinkedHashMap<>(Map.of("", names.size() > 1 ? "Choose one" : "The file's only project"));
        names.forEach(name -> projects.put(name, name));
        field(Setting.PROJECT).offer(projects);
    }

    private void showFieldsOfTask() {
        LaunchCommand task = settings().task();
        fields.forEach((setting, field) -> field.setVisible(setting.appliesTo(task)));
        layOut();
    }

    private void showParameters(Map<String, String> values) {
        List.of(parameterGroup.getChildren()).forEach(Control::dispose);
        parameters.clear();
        String chosen = settings().find(Setting.SOLVER).orElse(Workbench.DEFAULT_SOLVER);
        Map<String, Parameter> shown = new LinkedHashMap<>();
        Workbench.solvers().stream()
                .filter(solver -> solver.name().equals(chosen))
                .flatMap(solver -> solver.parameters().stream())
                .forEach(parameter -> shown.put(parameter.name(), parameter));
        values.keySet().forEach(name -> shown.putIfAbsent(name, new Parameter(name, "", "Unknown to this solver.")));
        shown.forEach((name, parameter) -> {
            Field field = Field.text(parameterGroup, name, parameter.defaultValue(), after(() -> {}));
            field.explained(parameter.description());
            parameters.put(name, field);
        });
        values.forEach((name, value) -> parameters.computeIfPresent(name, (same, field) -> {
            field.set(value);
            return field;
        }));
        parameterGroup.setVisible(!shown.isEmpty());

        layOut();
    }

    /** The dialog measures a tab only once, so it has to be told when more fields need room. */
    private void layOut() {
        form.layout(true, true);
        if (form.getParent() instanceof ScrolledComposite scroller) {
            Point needed = form.computeSize(SWT.DEFAULT, SWT.DEFAULT);
            scroller.setMinSize(needed);
            form.getDisplay().asyncExec(() -> enlargeDialog(scroller, needed.y));
        }
    }

    private static void enlargeDialog(ScrolledComposite scroller, int height) {
        if (scroller.isDisposed() || !scroller.isVisible()) {
            return;
        }
        Shell dialog = scroller.getShell();
        Rectangle screen = dialog.getMonitor().getClientArea();
        Point size = dialog.getSize();
        Point lacking =
                new Point(Math.max(0, WIDTH - scroller.getSize().x), Math.max(0, height - scroller.getSize().y));
        dialog.setSize(Math.min(screen.width, size.x + lacking.x), Math.min(screen.height, size.y + lacking.y));
    }

    private void browse() {
        var dialog = new ElementTreeSelectionDialog(
                form.getShell(), new WorkbenchLabelProvider(), new WorkbenchContentProvider());
        dialog.setTitle("Choose What to Solve");
        dialog.setMessage("A project file, or a folder for a benchmark:");
        dialog.setAllowMultiple(false);
        dialog.setHelpAvailable(false);
        dialog.setInput(ResourcesPlugin.getWorkspace().getRoot());
        settings().resource().ifPresent(dialog::setInitialSelection);
        if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof IResource chosen) {
            field(Setting.PATH).set(chosen.getFullPath().toString());
        }
    }

    private Field field(Setting setting) {
        return Objects.requireNonNull(fields.get(setting));
    }

    private static Group group(Composite parent, String title, int columns) {
        return WidgetFactory.group(SWT.NONE)
                .text(title)
                .layout(new GridLayout(columns, false))
                .layoutData(GridDataFactory.fillDefaults().grab(true, false).create())
                .create(parent);
    }
}
