package org.psplib.energy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.psplib.energy.model.Support;
import org.psplib.energy.testing.DeclaredSupports;

/** Takes the solver's test of this name to the other modules. */
class SupportTest {
    @Test
    void everySupportHasDecidedAboutEveryFeature() throws ReflectiveOperationException {
        List<Class<?>> users = RebuildingTest.ALL_MODULES.get(Support.class).getDirectDependenciesToSelf().stream()
                .<Class<?>>map(use -> use.getOriginClass().reflect())
                .distinct()
                .toList();

        List<DeclaredSupports.Found> declared = DeclaredSupports.in(users, List.of());

        assertThat(declared).anyMatch(found -> found.owner().getPackageName().contains(".dsl."));
        assertThat(DeclaredSupports.undecided(declared))
                .as("Name each feature in and(...) once the code handles it, or else in except(...)")
                .isEmpty();
    }
}
