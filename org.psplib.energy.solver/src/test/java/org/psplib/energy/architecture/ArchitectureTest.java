package org.psplib.energy.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.psplib.energy.model.Internal;

class ArchitectureTest {
    private static final String ROOT = "org.psplib.energy";
    /** Lowest first. The formats stand above {@code solve}, because they read and write its results. */
    private static final List<String> LAYERS =
            List.of("model", "analysis", "check", "solve", "formats", "method", "study", "api");

    /** Lowest first, so the search never loads OR-Tools. */
    private static final List<String> METHODS = List.of(
            "compile",
            "decode",
            "effort",
            "lists",
            "local",
            "search",
            "bound",
            "cpsat",
            "linear",
            "special",
            "published",
            "auto");

    static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(ROOT);

    @Test
    void packagesFormNoCycle() {
        slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void aPackageUsesOnlyThoseBelowIt() {
        assertThat(MAIN.getPackage(ROOT).getSubpackages())
                .extracting(JavaPackage::getRelativeName)
                .containsExactlyInAnyOrderElementsOf(LAYERS);
        for (int layer = 1; layer < LAYERS.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(LAYERS.stream()
                            .limit(layer)
                            .map(name -> ROOT + "." + name + "..")
                            .toArray(String[]::new))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(ROOT + "." + LAYERS.get(layer) + "..")
                    .check(MAIN);
        }
    }

    @Test
    void theCheckerSharesNoCodeWithASolver() {
        classes()
                .that()
                .resideInAnyPackage(ROOT + ".model", ROOT + ".analysis", ROOT + ".check")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        ROOT + ".model", ROOT + ".analysis", ROOT + ".check", "java..", "org.jspecify..", "")
                .check(MAIN);
    }

    @Test
    void onlyTheExactMethodsUseOrTools() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        ROOT + ".method.cpsat..", ROOT + ".method.linear..", ROOT + ".method.special.relax..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.ortools..")
                .check(MAIN);
    }

    @Test
    void aMethodUsesOnlyThoseBelowIt() {
        assertThat(MAIN.getPackage(ROOT + ".method").getSubpackages())
                .extracting(JavaPackage::getRelativeName)
                .containsExactlyInAnyOrderElementsOf(METHODS);
        for (int layer = 1; layer < METHODS.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(METHODS.stream()
                            .limit(layer)
                            .map(name -> ROOT + ".method." + name + "..")
                            .toArray(String[]::new))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(ROOT + ".method." + METHODS.get(layer) + "..")
                    .check(MAIN);
        }
    }

    @Test
    void everyPackageIsNullMarkedAndOnlyFourArePublic() {
        assertThat(MAIN.stream().map(type -> type.getPackage()).distinct()).allSatisfy(found -> {
            assertThat(found.isAnnotatedWith(NullMarked.class))
                    .as("%s is null-marked", found.getName())
                    .isTrue();
            assertThat(found.isAnnotatedWith(Internal.class))
                    .as("%s is internal", found.getName())
                    .isNotEqualTo(PublicApi.PACKAGES.contains(found.getRelativeName()));
        });
    }
}
