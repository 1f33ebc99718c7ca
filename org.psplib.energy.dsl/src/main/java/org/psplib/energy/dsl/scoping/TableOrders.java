package org.psplib.energy.dsl.scoping;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.dsl.energy.Deadline;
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
import org.psplib.energy.dsl.problems.CellOrigin;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.DateOrder;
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
    private final List<OrderDecl> orders = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();

    TableOrders(OrdersFile statement) {
        this.statement = statement;
        if (statement.getFile() == null) {
            return;
        }
        Optional<Path> path = pathOf(statement).filter(Files::isRegularFile);
        if (path.isEmpty()) {
            report(true, "There is no such file. The path counts from this file's folder; correct it.");
            return;
        }
        problems.addAll(TableWords.problemsOf(statement.getOptions()));
        try {
            Optional<String> sheet = TableWords.sheetIn(statement.getOptions());
            Optional<DateOrder> dates = TableWords.dateOrderIn(statement.getOptions());
            OrderTable table =
                    TABLES.read(path.get(), List.of(sheet, dates), () -> OrderTable.read(path.get(), sheet, dates));
            table.warnings().forEach(warning -> report(false, warning));
            table.rows().forEach(row -> orders.add(order(row)));
        } catch (InputException e) {
            problems.add(TableWords.problem(place(), statement.getFile(), IssueCodes.ORDERS_FILE, TableProblem.of(e)));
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

    private void report(boolean isError, String message) {
        problems.add(new Problem(
                place(), isError, IssueCodes.ORDERS_FILE, "In " + statement.getFile() + ": " + message, List.of()));
    }

    private OrderDecl order(OrderRow row) {
        OrderDecl order = naming(SYNTAX.createOrderDecl(), row.order(), row.routing());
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
            case DATE, TEXT -> moment.setDate(cell.text());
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
