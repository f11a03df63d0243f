package dev.bracket;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.bracket");

    @Test
    void dependenciesFollowTheArrows() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("web")
                .definedBy("dev.bracket.web")
                .layer("service")
                .definedBy("dev.bracket.service")
                .layer("plot")
                .definedBy("dev.bracket.plot")
                .layer("script")
                .definedBy("dev.bracket.script")
                .layer("callback")
                .definedBy("dev.bracket.callback")
                .layer("objective")
                .definedBy("dev.bracket.objective")
                .layer("worker")
                .definedBy("dev.bracket.worker")
                .whereLayer("web")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("service")
                .mayOnlyBeAccessedByLayers("web")
                .whereLayer("plot")
                .mayOnlyBeAccessedByLayers("service")
                .whereLayer("script")
                .mayOnlyBeAccessedByLayers("service")
                .whereLayer("callback")
                .mayOnlyBeAccessedByLayers("service")
                .whereLayer("objective")
                .mayOnlyBeAccessedByLayers("service", "script", "callback")
                .whereLayer("worker")
                .mayOnlyBeAccessedByLayers("script")
                .check(SOURCE);
        slices().matching("dev.bracket.(*)..").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void theCoreNeedsOnlyTheJdkAndDoesNoInputOrOutput() {
        classes()
                .that()
                .resideInAPackage("dev.bracket.core")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.bracket.core", "java.lang..", "java.util..", "java.math", "org.jspecify..")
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
                .resideInAPackage("dev.bracket.worker")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.bracket.worker", "java..", "org.graalvm..", "org.jspecify..")
                .check(SOURCE);
    }
}
