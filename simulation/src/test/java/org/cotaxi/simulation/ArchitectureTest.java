package org.cotaxi.simulation;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PROGRAM = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("org.cotaxi");

    @Test
    void importsPointOneWay() {
        noClasses().that().resideOutsideOfPackages("org.cotaxi.simulation..", "org.cotaxi.examples..")
                .should().dependOnClassesThat().resideInAPackage("org.cotaxi.simulation..").check(PROGRAM);
        noClasses().that().resideOutsideOfPackages("org.cotaxi.simulation..", "org.cotaxi.actors..")
                .should().dependOnClassesThat().resideInAPackage("org.cotaxi.actors..").check(PROGRAM);
    }

    @Test
    void thePartsOfTheSimulationFormNoCycle() {
        slices().matching("org.cotaxi.simulation.(*)..").should().beFreeOfCycles().check(PROGRAM);
    }

    @Test
    void onlyTheActorsAndTheClusterKnowAkka() {
        noClasses().that().resideOutsideOfPackages("org.cotaxi.actors..", "org.cotaxi.simulation.cluster..")
                .should().dependOnClassesThat().resideInAnyPackage("akka..", "scala..").check(PROGRAM);
    }

    @Test
    void rulesReadNoClockAndKeepNoGenerator() {
        noClasses().that().resideInAnyPackage("org.cotaxi.domain..", "org.cotaxi.dispatch..", "org.cotaxi.station..")
                .should().callMethod(System.class, "nanoTime").orShould().callMethod(System.class, "currentTimeMillis")
                .orShould().callMethod(Math.class, "random")
                .orShould().dependOnClassesThat().areAssignableTo(Random.class)
                .check(PROGRAM);
    }
}
