package org.psplib.energy.dsl.scoping;

import java.util.List;
import java.util.Optional;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.ActivityStatement;
import org.psplib.energy.dsl.energy.OrderDecl;

/**
 * The text that makes one activity of a project.
 *
 * @param declared in the project, or in the routing of the order
 * @param amendment an activity of the project that bears the name of an order's activity, and adds to it
 */
public record ActivitySource(
        String name, ActivityDecl declared, Optional<OrderDecl> order, Optional<ActivityDecl> amendment) {
    /** The name of an order's copy of an activity. */
    public static String nameIn(OrderDecl order, String activity) {
        return order.getName() + "." + activity;
    }

    /** The blocks that state it. A later one is laid over an earlier one. */
    public List<ActivityDecl> layers() {
        return amendment.map(added -> List.of(declared, added)).orElseGet(() -> List.of(declared));
    }

    public List<ActivityStatement> statements() {
        return amendment.isEmpty()
                ? declared.getStatements()
                : layers().stream()
                        .flatMap(layer -> layer.getStatements().stream())
                        .toList();
    }

    /** The statement of this kind that is in force. */
    public <T> Optional<T> stated(Class<T> kind) {
        return statements().stream().filter(kind::isInstance).map(kind::cast).reduce((earlier, later) -> later);
    }

    /** The statement of this kind in its order. */
    public <T> Optional<T> ordered(Class<T> kind) {
        return order.stream()
                .flatMap(own -> own.getStatements().stream())
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst();
    }
}
