package org.psplib.energy.dsl.problems;

import java.text.Normalizer;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.psplib.energy.dsl.energy.EnergyFactory;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.OrdersFile;
import org.psplib.energy.tables.cells.BadCell;
import org.psplib.energy.tables.orders.OrderCell;

/**
 * Marks a syntax object that was made from a cell of an order table. Such an object is in no file, so its problems are
 * shown at the statement that names the table.
 */
public final class CellOrigin extends AdapterImpl {
    private final OrdersFile statement;
    private final OrderCell cell;
    private final Optional<OrderCell> reference;

    /** @param reference holds the name that the object refers to, as an order does to its routing */
    public CellOrigin(OrdersFile statement, OrderCell cell, Optional<OrderCell> reference) {
        this.statement = statement;
        this.cell = cell;
        this.reference = reference;
    }

    /** Empty for an object that was typed. */
    public static Optional<CellOrigin> of(EObject object) {
        for (EObject part = object; part != null; part = part.eContainer()) {
            if (EcoreUtil.getExistingAdapter(part, CellOrigin.class) instanceof CellOrigin origin) {
                return Optional.of(origin);
            }
        }
        return Optional.empty();
    }

    /** The object itself where it was typed, or else the statement that names its table. */
    public static EObject typed(EObject object) {
        return of(object).<EObject>map(origin -> origin.statement).orElse(object);
    }

    public Optional<String> reference() {
        return reference.map(CellOrigin::nameIn);
    }

    /** The cell that holds the reference. */
    public Place placeOfReference() {
        EObject named = EnergyFactory.eINSTANCE.createPredecessor();
        named.eAdapters().add(new CellOrigin(statement, reference.orElse(cell), reference));
        return Place.of(named);
    }

    /** As with a typed name, an accent means the same whether it is composed with its letter or not. */
    public static String nameIn(OrderCell cell) {
        return Normalizer.normalize(cell.text(), Normalizer.Form.NFC);
    }

    /** For example "orders.csv, row 4, column D (due)". */
    public String describe() {
        return statement.getFile() + ", " + cell.place();
    }

    public OrderCell.Kind kind() {
        return cell.kind();
    }

    Optional<BadCell> marked(String message) {
        return cell.at().marked(message);
    }

    String text() {
        return cell.text();
    }

    Place place() {
        return Place.of(statement, EnergyPackage.Literals.ORDERS_FILE__FILE);
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return CellOrigin.class.equals(type);
    }
}
