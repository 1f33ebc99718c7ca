package org.psplib.energy.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import org.psplib.energy.analysis.TemporalNetwork;
import org.psplib.energy.api.Workbench;
import org.psplib.energy.check.Bill;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Measures;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.formats.AtomicFiles;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.method.compile.BillTable;
import org.psplib.energy.method.compile.Direction;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.method.compile.WorkTables;
import org.psplib.energy.method.local.Placing;
import org.psplib.energy.method.local.WorkingSchedule;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.SolveOptions;

/**
 * Plans the {@link MachineShop} with {@code auto}, and sets the plans beside working in order of due date as early as
 * possible. The arguments are time limits in seconds, 10 and 60 by default; {@code --write FILE} only writes the project.
 */
public final class PlantScale {
    private static final long SEED = 1;

    private PlantScale() {}

    public static void main(String[] arguments) throws IOException, InputException {
        if (arguments.length == 2 && arguments[0].equals("--write")) {
            AtomicFiles.write(Path.of(arguments[1]), MachineShop.text(SEED));
            return;
        }
        Project project = load(MachineShop.text(SEED));
        // The first run comes before all else, so that its first schedule is that of a cold solver.
        List<String> limits = arguments.length == 0 ? List.of("10", "60") : List.of(arguments);
        List<Result> results = limits.stream()
                .map(limit -> Workbench.solve(
                        project, SolveOptions.DEFAULT.withTimeLimit(Duration.ofSeconds(Long.parseLong(limit)))))
                .toList();
        System.out.printf(
                Locale.ROOT,
                "%d orders, %d activities, %d slots, heap %d MB: first checked schedule after %.2f s%n%n",
                project.orders().size(),
                project.size(),
                project.horizon().orElseThrow(),
                Runtime.getRuntime().maxMemory() >> 20,
                results.get(0).history().get(0).seconds());
        System.out.println(
                "| plan | objective | saved | cost | demand charge | changeovers | peak, kW | weighted hours late |");
        System.out.println("|---|---|---|---|---|---|---|---|");
        Measures byDueDate = byDueDate(project);
        printRow(project, "by due date, as early as possible", byDueDate, byDueDate);
        for (int run = 0; run < limits.size(); run++) {
            printRow(
                    project,
                    "`auto`, " + limits.get(run) + " s",
                    results.get(run).solution().orElseThrow().measures(),
                    byDueDate);
        }
    }

    private static Project load(String text) throws IOException, InputException {
        Path file = Files.createTempFile("machine-shop", ".energy");
        try {
            Files.writeString(file, text);
            return EnergyFiles.load(file, Optional.empty()).project();
        } finally {
            Files.delete(file);
        }
    }

    /** Each step takes the first gap, on the machine that finishes it first. */
    private static Measures byDueDate(Project project) {
        Instance instance = new Instance(project);
        WorkingSchedule plan =
                new WorkingSchedule(new WorkTables(instance, TemporalNetwork.of(project), BillTable.of(project)));
        Placing placing = new Placing(plan, new SplittableRandom(SEED));
        placing.begin(Placing.Room.GAP_IN_ANY_MODE, project.size(), 0);
        project.orders().stream()
                .sorted(Comparator.comparingLong(
                        (Order order) -> order.due().orElseThrow().time()))
                .flatMap(order -> order.activities().stream())
                .forEach(step -> placing.putLinked(step, plan.draft.modes[step], 0, Direction.FORWARD));
        Verdict verdict = new Checker(project).check(plan.draft.toSchedule(instance));
        if (!verdict.isFeasible()) {
            throw new IllegalStateException("The plan by due date breaks a rule: "
                    + verdict.violations().get(0).message());
        }
        return verdict.measures().orElseThrow();
    }

    private static void printRow(Project project, String name, Measures plan, Measures byDueDate) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %,.0f | %.1f%% | %,.0f | %,.0f | %,.0f | %.0f | %.1f |%n",
                name,
                plan.objective().doubleValue(),
                100
                        * (1
                                - plan.objective().doubleValue()
                                        / byDueDate.objective().doubleValue()),
                plan.cost().doubleValue(),
                plan.bill().of(Bill.Cause.DEMAND_CHARGES).doubleValue(),
                plan.bill().of(Bill.Cause.CHANGEOVERS).doubleValue(),
                plan.peak().doubleValue(),
                plan.tardiness().times(project.hoursPerSlot()).doubleValue());
    }
}
