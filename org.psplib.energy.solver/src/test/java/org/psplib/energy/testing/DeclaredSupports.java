package org.psplib.energy.testing;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.model.Support;

/** Finds the supports in the constants of classes, also inside tables, records and enums, and those that their objects return. */
public final class DeclaredSupports {
    public record Found(Class<?> owner, String place, Support support) {}

    private final List<Found> found = new ArrayList<>();
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    private DeclaredSupports() {}

    /** {@code instances} are objects that no constant holds, such as the solvers. */
    public static List<Found> in(Collection<Class<?>> classes, Collection<?> instances)
            throws ReflectiveOperationException {
        DeclaredSupports search = new DeclaredSupports();
        for (Class<?> type : classes) {
            if (type != Support.class) {
                search.visitConstants(type);
            }
        }
        for (Object instance : instances) {
            search.visit(instance.getClass(), instance.getClass().getSimpleName(), instance);
        }
        return search.found;
    }

    /** A line for each support that has not decided about a feature. */
    public static List<String> undecided(List<Found> supports) {
        return supports.stream()
                .filter(found -> !found.support().undecided().isEmpty())
                .map(found -> found.place() + ": " + found.support().undecided())
                .distinct()
                .toList();
    }

    private void visitConstants(Class<?> type) throws ReflectiveOperationException {
        for (Field field : type.getDeclaredFields()) {
            if (Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
                field.setAccessible(true);
                visit(type, type.getSimpleName() + "." + field.getName(), field.get(null));
            }
        }
    }

    private void visit(Class<?> owner, String place, @Nullable Object value) throws ReflectiveOperationException {
        if (value instanceof Support support) {
            found.add(new Found(owner, place, support));
        } else if (value instanceof Optional<?> optional) {
            visit(owner, place, optional.orElse(null));
        } else if (value instanceof Map<?, ?> map) {
            visit(owner, place, map.values());
        } else if (value instanceof Collection<?> members) {
            for (Object member : members) {
                visit(owner, place, member);
            }
        } else if (value != null
                && value.getClass().getPackageName().startsWith("org.psplib.energy")
                && seen.add(value)) {
            visitMembers(owner, place, value);
        }
    }

    private void visitMembers(Class<?> owner, String place, Object value) throws ReflectiveOperationException {
        for (Field field : value.getClass().getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
                field.setAccessible(true);
                visit(owner, place + "." + field.getName(), field.get(value));
            }
        }
        for (Method method : value.getClass().getDeclaredMethods()) {
            if (method.getReturnType() == Support.class && method.getParameterCount() == 0) {
                method.setAccessible(true);
                visit(method.getDeclaringClass(), place + "." + method.getName() + "()", method.invoke(value));
            }
        }
    }
}
