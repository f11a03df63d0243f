package dev.bracket;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.constructors;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Objects.requireNonNullElse;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.bracket.core.check.Bounds;
import dev.bracket.core.check.Checker;
import dev.bracket.core.check.Enclosure;
import dev.bracket.core.check.Proof;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.bracket");

    @ParameterizedTest
    @CsvSource({
        "web..,",
        "service, web..",
        "plot, service",
        "script, service",
        "callback, service",
        "interval,",
        "formula, service interval",
        "special, formula notation worker script interval service",
        "objective, service script callback formula",
        "worker, script",
        "source, worker script service formula notation",
        "notation, formula service",
        "core.strategy, core..",
        "core.classic, core core.auto",
        "core.diagnosis, core.auto core.refine core.range core.root",
        "core.auto, core core.refine core.range core.root",
        "core.refine, core core.range core.root core.proof",
        "core.range, core core.root core.proof",
        "core.root, core core.proof",
        "core.proof, core",
        "core.check, core.. objective service formula interval"
    })
    void aPackageIsUsedOnlyAlongTheArrows(String used, String users) {
        String[] allowed = Stream.of((used + " " + requireNonNullElse(users, "")).split(" "))
                .map(name -> "dev.bracket." + name)
                .toArray(String[]::new);

        classes()
                .that()
                .resideInAPackage(allowed[0])
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAnyPackage(allowed)
                .check(SOURCE);
    }

    @Test
    void noPackagesFormACircle() {
        slices().matching("dev.bracket.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void theCoreNeedsOnlyTheJdkAndDoesNoInputOrOutput() {
        classes()
                .that()
                .resideInAPackage("dev.bracket.core..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.bracket.core..", "java.lang..", "java.util..", "java.math", "org.jspecify..")
                .check(SOURCE);
    }

    @Test
    void theCheckerKnowsOnlyBoundsAndAloneMakesAProof() {
        classes()
                .that()
                .resideInAPackage("dev.bracket.core.check")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.bracket.core.check", "java..", "org.jspecify..")
                .check(SOURCE);
        constructors()
                .that()
                .areDeclaredIn(Proof.class)
                .should()
                .onlyBeCalled()
                .byClassesThat()
                .belongToAnyOf(Proof.class, Checker.class)
                .check(SOURCE);
        constructors()
                .that()
                .areDeclaredIn(Enclosure.class)
                .should()
                .onlyBeCalled()
                .byClassesThat()
                .implement(Bounds.class)
                .check(SOURCE);
    }

    @Test
    void graalStaysInTheWorkers() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.bracket.worker")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.graalvm..")
                .check(SOURCE);
        classes()
                .that()
                .resideInAnyPackage("dev.bracket.worker", "dev.bracket.source")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "dev.bracket.worker",
                        "dev.bracket.source",
                        "dev.bracket.special",
                        "java..",
                        "org.graalvm..",
                        "org.jspecify..")
                .check(SOURCE);
    }
}
