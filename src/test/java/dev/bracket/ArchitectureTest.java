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
import dev.bracket.core.model.Abscissas;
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
        "service.plot, service",
        "function, function.. service",
        "function.text, function.formula.. service",
        "function.text.javascript, function.text function.formula.. function.script.. service",
        "function.formula, function.formula.. service",
        "function.formula.compiler, function.formula.eval service",
        "function.formula.eval, service",
        "function.formula.interval, function.formula.eval",
        "function.special, function.text function.formula.. function.script.. service",
        "function.script, service",
        "function.script.worker, function.script",
        "function.callback, service",
        "core.model, core..",
        "core.classic, core core.auto",
        "core.diagnosis, core.auto core.refine core.range core.root",
        "core.auto, core core.refine core.range core.root",
        "core.refine, core core.range core.root core.proof",
        "core.range, core core.root core.proof",
        "core.root, core core.proof",
        "core.proof, core",
        "core.check, core.. function function.formula.. service"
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

    @ParameterizedTest
    @CsvSource({"NoiseEvidence, NoiseDetector", "AsymptoteEvidence, AsymptoteCheck"})
    void evidenceIsJudgedInOneClass(String evidence, String judge) {
        classes()
                .that()
                .haveSimpleName(evidence)
                .should()
                .onlyHaveDependentClassesThat()
                .haveNameMatching(".*\\.(" + evidence + "|" + judge + ")(\\$.*)?")
                .check(SOURCE);
    }

    @Test
    void noMethodTestsForWholeNumbersItself() {
        noClasses()
                .that()
                .resideInAPackage("dev.bracket.core.*")
                .and()
                .doNotBelongToAnyOf(Abscissas.class)
                .should()
                .accessField(Abscissas.class, "WHOLE")
                .orShould()
                .accessField(Abscissas.class, "REAL")
                .check(SOURCE);
    }

    @Test
    void graalStaysInTheWorkers() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.bracket.function.script.worker")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.graalvm..")
                .check(SOURCE);
        classes()
                .that()
                .resideInAnyPackage("dev.bracket.function.script.worker", "dev.bracket.function.text.javascript")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "dev.bracket.function.script.worker",
                        "dev.bracket.function.text.javascript",
                        "dev.bracket.function.special",
                        "java..",
                        "org.graalvm..",
                        "org.jspecify..")
                .check(SOURCE);
    }
}
