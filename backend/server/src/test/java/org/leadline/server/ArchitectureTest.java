package org.leadline.server;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.leadline");

    @Test
    void dependenciesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("engine")
                .definedBy("org.leadline.engine..")
                .layer("formats")
                .definedBy("org.leadline.formats..")
                .layer("cli")
                .definedBy("org.leadline.cli..")
                .layer("messaging")
                .definedBy("org.leadline.worker.messaging..")
                .layer("worker")
                .definedBy("org.leadline.worker")
                .layer("service")
                .definedBy("org.leadline.service..")
                .layer("frontend")
                .definedBy("org.leadline.frontend..")
                .layer("server")
                .definedBy("org.leadline.server..")
                .whereLayer("engine")
                .mayNotAccessAnyLayer()
                .whereLayer("formats")
                .mayOnlyAccessLayers("engine")
                .whereLayer("cli")
                .mayOnlyAccessLayers("engine", "formats")
                .whereLayer("messaging")
                .mayOnlyAccessLayers("engine")
                .whereLayer("worker")
                .mayOnlyAccessLayers("engine", "formats", "messaging")
                .whereLayer("service")
                .mayOnlyAccessLayers("engine", "formats", "messaging")
                .whereLayer("frontend")
                .mayOnlyAccessLayers("engine", "formats", "service")
                .whereLayer("server")
                .mayNotBeAccessedByAnyLayer()
                .check(CODE);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.leadline.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void theQueueKnowsNoKindOfWork() {
        noClasses()
                .that()
                .resideInAPackage("org.leadline.service.queue")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..service.runs",
                        "..service.tunings",
                        "..service.conditionings",
                        "..engine.study",
                        "org.leadline.formats..")
                .check(CODE);
    }

    @Test
    void theEngineUsesNoFrameworkAndNoFiles() {
        noClasses()
                .that()
                .resideInAPackage("org.leadline.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.quarkus..",
                        "jakarta..",
                        "org.hibernate..",
                        "org.apache.kafka..",
                        "java.sql..",
                        "java.net..",
                        "java.nio.file..",
                        "java.nio.channels..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\.(RandomAccess)?File.*")
                .check(CODE);
    }

    @Test
    void pagesReachTheDatabaseOnlyThroughServices() {
        noClasses()
                .that()
                .resideInAPackage("org.leadline.frontend..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "jakarta.persistence..",
                        "io.quarkus.hibernate..",
                        "org.hibernate..",
                        "java.sql..",
                        "javax.sql..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("org\\.leadline\\.service\\..*(Entity|Repository|\\.Sql|\\.WorkStore)")
                .check(CODE);
    }
}
