package org.psplib.energy.dsl.scoping;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.dsl.energy.Deadline;
import org.psplib.energy.dsl.energy.Declaration;
import org.psplib.energy.dsl.energy.Due;
import org.psplib.energy.dsl.energy.EnergyFactory;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.Family;
import org.psplib.energy.dsl.energy.Links;
import org.psplib.energy.dsl.energy.Moment;
import org.psplib.energy.dsl.energy.OrderDecl;
import org.psplib.energy.dsl.energy.OrderQuantity;
import org.psplib.energy.dsl.energy.OrderStatement;
import org.psplib.energy.dsl.energy.OrdersFile;
import org.psplib.energy.dsl.energy.Quantity;
import org.psplib.energy.dsl.energy.Release;
import org.psplib.energy.dsl.energy.RoutingDecl;
import org.psplib.energy.dsl.problems.CellOrigin;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Limits;
import org.psplib.energy.tables.cells.Cells;
import org.psplib.energy.tables.cells.TableOptions;
import org.psplib.energy.tables.cells.TableProblem;
import org.psplib.energy.tables.orders.OrderCell;
import org.psplib.energy.tables.orders.OrderColumn;
import org.psplib.energy.tables.orders.OrderRow;
import org.psplib.energy.tables.orders.OrderTable;

/** The rows of an {@code orders file}, as the statements that could have been typed in their place. */
public final class TableOrders {
    private static final EnergyFactory SYNTAX = EnergyFactory.eINSTANCE;
    private static final RecentTables<OrderTable> TABLES = new RecentTables<>();

    private final OrdersFile statement;
    private final Map<String, Declaration> routings;
    private final Map<String, List<String>> routingsInAnyCase;
    private final List<OrderDecl> orders = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();

    TableOrders(OrdersFile statement, Map<String, Declaration> routings) {
        this.statement = statement;
        this.routings = routings;
        routingsInAnyCase = routings.keySet().stream().collect(Collectors.groupingBy(Cells::comparable));
        if (statement.getFile() == null) {
            return;
        }
        Optional<Path> path = pathOf(statement).filter(Files::isRegularFile);
        if (path.isEmpty()) {
            refuse(
                    IssueCodes.ORDERS_FILE,
                    "There is no such file. The path counts from this file's folder; correct it.");
            return;
        }
        problems.addAll(TableWords.problemsOf(statement.getOptions()));
        try {
            Optional<String> sheet = TableWords.sheetIn(statement.getOptions());
            TableOptions options = TableWords.optionsIn(statement.getOptions());
            OrderTable table =
                    TABLES.read(path.get(), List.of(sheet, options), () -> OrderTable.read(path.get(), sheet, options));
            table.warnings().forEach(this::report);
            if (fitsLimit(table)) {
                table.rows().forEach(row -> orders.add(order(row)));
            }
        } catch (InputException e) {
            report(TableProblem.of(e));
        }
    }

    /** The path counts from the folder of the file that holds the statement. Empty where it is no path on this system. */
    public static Optional<Path> pathOf(OrdersFile statement) {
        try {
            return Optional.ofNullable(statement.getFile())
                    .map(name -> Imports.resolve(statement.eResource(), name).toFileString())
                    .map(Path::of);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    public List<OrderDecl> orders() {
        return Collections.unmodifiableList(orders);
    }

    /** What kept the table, or a part of it, from being read. */
    public List<Problem> problems() {
        return Collections.unmodifiableList(problems);
    }

    private Place place() {
        return Place.of(statement, EnergyPackage.Literals.ORDERS_FILE__FILE);
    }

    private void report(TableProblem found) {
        problems.add(TableWords.problem(place(), statement.getFile(), IssueCodes.ORDERS_FILE, found));
    }

    private void refuse(String code, String message) {
        problems.add(Problem.error(place(), code, "In " + statement.getFile() + ": " + message));
    }

    /** Counts before any order is made, which takes far more time and memory. */
    private boolean fitsLimit(OrderTable table) {
        long activities = table.rows().stream()
                .mapToLong(row -> routings.get(CellOrigin.nameIn(routingOf(row))) instanceof RoutingDecl routing
                        ? routing.getActivities().size()
                        : 1)
                .sum();
        if (activities > Limits.ACTIVITIES) {
            refuse(
                    IssueCodes.TOO_LARGE,
                    "The " + table.rows().size() + " orders have " + activities + " activities, and a project at most "
                            + Limits.ACTIVITIES + ". Keep the open orders with 'where', or split the table.");
        }
        return activities <= Limits.ACTIVITIES;
    }

    /** ERPs write names in capitals. Another letter case will do where only one routing fits. */
    private OrderCell routingOf(OrderRow row) {
        OrderCell cell = row.routing();
        if (routings.containsKey(CellOrigin.nameIn(cell))) {
            return cell;
        }
        List<String> fitting = routingsInAnyCase.getOrDefault(Cells.comparable(cell.text()), List.of());
        return fitting.size() == 1 ? cell.naming(fitting.get(0)) : cell;
    }

    private OrderDecl order(OrderRow row) {
        OrderDecl order = naming(SYNTAX.createOrderDecl(), row.order(), routingOf(row));
        order.setName(CellOrigin.nameIn(row.order()));
        List<OrderStatement> statements = order.getStatements();
        row.cell(OrderColumn.QUANTITY).ifPresent(cell -> {
            OrderQuantity quantity = from(SYNTAX.createOrderQuantity(), cell);
            quantity.setValue(cell.text());
            statements.add(quantity);
        });
        row.cell(OrderColumn.RELEASE).ifPresent(cell -> {
            Release release = from(SYNTAX.createRelease(), cell);
            release.setTime(moment(cell));
            statements.add(release);
        });
        row.cell(OrderColumn.DEADLINE).ifPresent(cell -> {
            Deadline deadline = from(SYNTAX.createDeadline(), cell);
            deadline.setTime(moment(cell));
            statements.add(deadline);
        });
        row.cell(OrderColumn.DUE).ifPresent(cell -> {
            Optional<OrderCell> weight = row.cell(OrderColumn.WEIGHT);
            Due due = from(SYNTAX.createDue(), weight.orElse(cell));
            due.setTime(moment(cell));
            weight.ifPresent(stated -> due.setWeight(stated.text()));
            statements.add(due);
        });
        row.cell(OrderColumn.FAMILY).ifPresent(cell -> {
            Family family = from(SYNTAX.createFamily(), cell);
            family.setFamily(CellOrigin.nameIn(cell));
            statements.add(family);
        });
        for (OrderCell cell : row.after()) {
            Links links = SYNTAX.createLinks();
            links.getPredecessors().add(naming(SYNTAX.createPredecessor(), cell, cell));
            statements.add(links);
        }
        return order;
    }

    private Moment moment(OrderCell cell) {
        Moment moment = from(SYNTAX.createMoment(), cell);
        switch (cell.kind()) {
            case CLOCK -> moment.setClock(cell.text());
            case DATE, DAY, TEXT -> moment.setDate(cell.text());
            case NUMBER -> {
                Quantity offset = SYNTAX.createQuantity();
                offset.setValue(cell.number().orElseThrow().toString());
                cell.unit().ifPresent(offset::setUnit);
                moment.setOffset(offset);
            }
        }
        return moment;
    }

    private <T extends EObject> T from(T object, OrderCell cell) {
        object.eAdapters().add(new CellOrigin(statement, cell, Optional.empty()));
        return object;
    }

    private <T extends EObject> T naming(T object, OrderCell cell, OrderCell reference) {
        object.eAdapters().add(new CellOrigin(statement, cell, Optional.of(reference)));
        return object;
    }
}
