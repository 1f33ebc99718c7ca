package org.psplib.energy.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.psplib.energy.testing.DeclaredSupports.undecided;
import static org.psplib.energy.testing.Projects.task;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.psplib.energy.api.Workbench;
import org.psplib.energy.model.Feature;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Support;
import org.psplib.energy.testing.DeclaredSupports;

/** A new feature fails here until all code that is meant for any project has taken it, or left it out by name. */
class SupportTest {
    private static final JavaClasses MAIN = ArchitectureTest.MAIN;
    private static List<DeclaredSupports.Found> declared = List.of();

    /** How supports look just after the feature IDLE was added. */
    enum Engine {
        FORGOTTEN(Engine.Start.BEFORE_IDLE),
        TAKES_IT(Engine.Start.BEFORE_IDLE.and(Feature.IDLE)),
        LEAVES_IT(Engine.Start.BEFORE_IDLE.except(Feature.IDLE));

        final Support support;

        Engine(Support support) {
            this.support = support;
        }

        interface Start {
            Support BEFORE_IDLE = new Support(Set.of(Feature.MODES), Set.of(Feature.IDLE));
        }
    }

    @BeforeAll
    static void findSupports() throws ReflectiveOperationException {
        List<Class<?>> users = MAIN.get(Support.class).getDirectDependenciesToSelf().stream()
                .<Class<?>>map(use -> use.getOriginClass().reflect())
                .distinct()
                .toList();
        declared = DeclaredSupports.in(users, Workbench.solvers());
    }

    @Test
    void everySupportHasDecidedAboutEveryFeature() {
        assertThat(declared).extracting(DeclaredSupports.Found::place).contains("Horizons.SUPPORT");
        assertThat(undecided(declared))
                .as("Name each feature in and(...) once the code handles it, or else in except(...)")
                .isEmpty();
    }

    @Test
    void anUndecidedSupportIsFoundInsideATable() throws ReflectiveOperationException {
        assertThat(undecided(DeclaredSupports.in(List.of(Engine.class), List.of())))
                .containsExactly("Engine.FORGOTTEN.support: [IDLE]");
    }

    @Test
    void noSupportThatMustDecideHidesInAMethod() {
        assertThat(MAIN.get(Support.class).getField("PLANTS").getAccessesToSelf())
                .filteredOn(access -> !access.getOriginOwner().isEquivalentTo(Support.class))
                .isNotEmpty()
                .allSatisfy(access -> assertThat(isFound(access))
                        .as("%s. Keep it in a constant, where this test finds it.", access.getDescription())
                        .isTrue());
    }

    @Test
    void everySupportIsRead() {
        assertThat(MAIN.stream()
                        .flatMap(type -> type.getFields().stream())
                        .filter(field -> field.getRawType().isEquivalentTo(Support.class))
                        .filter(field -> field.getAccessesToSelf().stream()
                                .noneMatch(access -> access.getAccessType() == JavaFieldAccess.AccessType.GET)))
                .as("Supports that guard nothing")
                .isEmpty();
    }

    @Test
    void theNamedSetsNeverGrow() {
        assertThat(Support.PROJECTS.features()).hasSize(26);
        assertThat(Support.PLANTS.features()).hasSize(46);
        assertThat(Support.PLANTS.undecided()).hasSize(Feature.values().length - 46);
    }

    @Test
    void aGuardNamesItsOwnerAndTheFeature() {
        Project pausing =
                Project.builder("p").add(task("c", 1).withPauses(true)).build();

        assertThatCode(() -> Support.PLANTS.require(pausing, Engine.class)).doesNotThrowAnyException();
        assertThatThrownBy(() -> Support.PROJECTS.require(pausing, Engine.class))
                .hasMessage("Engine does not handle pauses (c).");
    }

    private static boolean isFound(JavaFieldAccess access) {
        boolean declares = access.getOrigin().getName().equals("<clinit>")
                || access.getOrigin().getRawReturnType().isEquivalentTo(Support.class);
        return declares
                && declared.stream().anyMatch(found -> access.getOriginOwner().isEquivalentTo(found.owner()));
    }
}
