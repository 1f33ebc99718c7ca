package org.psplib.energy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaConstructorCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Here, because the command line sees the classes of every module but the plug-in. */
class RebuildingTest {
    static final JavaClasses ALL_MODULES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.psplib.energy");

    @Test
    void noCodeRebuildsARecordWithAConstructorThatLacksAPart() {
        List<String> lossy = ALL_MODULES.stream()
                .flatMap(type -> type.getConstructorCallsFromSelf().stream())
                .filter(call -> lacksAPart(call) && readsTheSameType(call))
                .map(JavaConstructorCall::getDescription)
                .toList();

        assertThat(lossy).isEmpty();
    }

    /** Such constructors stay for programs that were written against a release. */
    private static boolean lacksAPart(JavaConstructorCall call) {
        return call.getTargetOwner().isRecord()
                && List.of("model", "check", "solve")
                        .contains(call.getTargetOwner().getPackage().getRelativeName())
                && call.getTarget().getRawParameterTypes().size()
                        < call.getTargetOwner().reflect().getRecordComponents().length;
    }

    private static boolean readsTheSameType(JavaConstructorCall call) {
        JavaCodeUnit caller = call.getOrigin();
        Set<String> parts = Stream.of(call.getTargetOwner().reflect().getRecordComponents())
                .map(RecordComponent::getName)
                .collect(Collectors.toSet());
        return Stream.concat(caller.getMethodCallsFromSelf().stream(), caller.getFieldAccesses().stream())
                .anyMatch(access ->
                        access.getTargetOwner().equals(call.getTargetOwner()) && parts.contains(access.getName()));
    }
}
