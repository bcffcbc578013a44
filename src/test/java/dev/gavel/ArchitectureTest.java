package dev.gavel;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses GAVEL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.gavel");

    @Test
    void theEngineKnowsNoSpringAndNoDatabase() {
        noClasses()
                .that()
                .resideInAPackage("dev.gavel.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.gavel.governance..", "org.springframework..", "jakarta..", "java.sql..")
                .check(GAVEL);
    }

    @Test
    void theEngineNeverAsksTheTime() {
        noClasses()
                .that()
                .resideInAPackage("dev.gavel.engine..")
                .should()
                .callMethodWhere(DescribedPredicate.describe("reads a clock", ArchitectureTest::readsAClock))
                .check(GAVEL);
    }

    @Test
    void nothingDependsOnTheCommands() {
        classes()
                .that()
                .resideInAPackage("dev.gavel.cli..")
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAPackage("dev.gavel.cli..")
                .check(GAVEL);
    }

    @Test
    void onlyTheRulebookImportsDrools() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.gavel.engine.rulebook..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.kie..", "org.drools..")
                .check(GAVEL);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.gavel.(*).(*)..").should().beFreeOfCycles().check(GAVEL);
    }

    @Test
    void everyPackageIsCheckedForNulls() {
        assertThat(GAVEL.stream()
                        .filter(type -> !type.getPackage().isAnnotatedWith(NullMarked.class))
                        .map(type -> type.getPackageName())
                        .distinct())
                .isEmpty();
    }

    private static boolean readsAClock(JavaMethodCall call) {
        String owner = call.getTargetOwner().getName();
        return owner.equals("java.time.Clock")
                || (owner.startsWith("java.time.") && call.getName().equals("now"))
                || call.getName().equals("currentTimeMillis");
    }
}
