package org.psplib.energy.dsl.lowering;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;
import org.psplib.energy.dsl.energy.OrderDecl;
import org.psplib.energy.dsl.energy.OrderQuantity;
import org.psplib.energy.dsl.energy.Quantity;
import org.psplib.energy.dsl.energy.RoutingDecl;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.scoping.Scenario;
import org.psplib.energy.dsl.scoping.TableOrders;

/** An order without a quantity has one piece. In a table that is more likely a gap, where its routing counts pieces. */
final class MissingQuantities {
    private MissingQuantities() {}

    static void report(Scenario scenario, LoweringProblems report) {
        if (scenario.tables().isEmpty()) {
            return;
        }
        Set<RoutingDecl> counting = scenario.routings().stream()
                .filter(routing -> EcoreUtil2.getAllContentsOfType(routing, Quantity.class).stream()
                        .anyMatch(Quantity::isEach))
                .collect(Collectors.toSet());
        for (TableOrders table : scenario.tables()) {
            List<OrderDecl> lacking = table.orders().stream()
                    .filter(order -> !hasQuantity(order)
                            && order.equals(scenario.orders().get(order.getName()))
                            && scenario.routingOf(order)
                                    .filter(counting::contains)
                                    .isPresent())
                    .toList();
            if (!lacking.isEmpty()) {
                report.add(Problem.warning(
                        Place.of(lacking.get(0)),
                        IssueCodes.MISSING_QUANTITY,
                        (lacking.size() == 1
                                        ? "This order has no quantity, though its routing says 'each', so it is"
                                        : "This order and " + (lacking.size() - 1)
                                                + " more have no quantity, though their routings say 'each', so each is")
                                + " planned as one piece. "
                                + (table.orders().stream().anyMatch(MissingQuantities::hasQuantity)
                                        ? "Fill in the blank quantity."
                                        : "Fill in a column headed quantity, or name it after the file's name:"
                                                + " with quantity \"HEADER\".")));
            }
        }
    }

    private static boolean hasQuantity(OrderDecl order) {
        return Sources.first(order.getStatements(), OrderQuantity.class).isPresent();
    }
}
