package org.psplib.energy.architecture;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.psplib.energy.model.Internal;

/** What a program can use of the library, one declaration a line. Run it at a release to store that release's list. */
final class PublicApi {
    static final List<String> PACKAGES = List.of("api", "model", "check", "solve");
    private static final String ROOT = "org.psplib.energy.";

    private PublicApi() {}

    public static void main(String[] arguments) {
        declarations().forEach(System.out::println);
    }

    static List<String> declarations() {
        JavaClasses classes = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages(PACKAGES.stream().map(name -> ROOT + name).toList());
        return classes.stream()
                .filter(PublicApi::isPublic)
                .flatMap(PublicApi::declarationsOf)
                .map(line -> line.replace(ROOT, "").replaceAll("java\\.(lang|util)\\.|public ", ""))
                .sorted()
                .toList();
    }

    private static boolean isPublic(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && !type.isAnnotatedWith(Internal.class)
                && !type.isEquivalentTo(Internal.class)
                && type.getEnclosingClass().map(PublicApi::isPublic).orElse(true);
    }

    private static Stream<String> declarationsOf(JavaClass type) {
        Class<?> reflected = type.reflect();
        Stream<String> members = type.getMembers().stream()
                .filter(member ->
                        member.getModifiers().contains(JavaModifier.PUBLIC) && !member.isAnnotatedWith(Internal.class))
                .map(member -> member.reflect() instanceof Executable code
                        ? code.toGenericString()
                        : ((Field) member.reflect()).toGenericString())
                .map(line -> line.replace("final ", ""));
        Stream<String> supertypes = Stream.concat(
                        Stream.ofNullable(reflected.getGenericSuperclass()),
                        Stream.of(reflected.getGenericInterfaces()))
                .map(supertype -> reflected.getName() + " is a " + supertype.getTypeName());
        Stream<String> ordinals = Stream.ofNullable(reflected.getEnumConstants())
                .flatMap(Stream::of)
                .map(constant ->
                        reflected.getName() + "." + constant + " has ordinal " + ((Enum<?>) constant).ordinal());
        return Stream.of(Stream.of(reflected.toGenericString()), members, supertypes, ordinals)
                .flatMap(Function.identity());
    }
}
