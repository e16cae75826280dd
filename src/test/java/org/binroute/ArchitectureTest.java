package org.binroute;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .importUrl(Solver.class.getProtectionDomain().getCodeSource().getLocation());

    /** All that a library user runs, and all that {@code solve} needs below the command line. */
    private static final String[] CORE = Stream.concat(
                    Stream.of("org.binroute.io", "org.binroute.io.text"),
                    Arrays.stream(packages("root islands search network check model")))
            .toArray(String[]::new);

    /** The rows for check and search also say that the judge shares nothing with the search but the model. */
    @ParameterizedTest(name = "{0} uses only {1}")
    @CsvSource({
        "model,   model",
        "check,   model",
        "io,      check model",
        "network, model",
        "search,  network model",
        "islands, search network check model",
        "exact,   search network check io model",
        "root,    islands search network check io model",
        "report,  root check io model",
        "study,   report root exact network check io model",
    })
    void packagesDependDownwardsOnly(String layer, String below) {
        classes()
                .that()
                .resideInAnyPackage(packages(layer))
                .should()
                .onlyDependOnClassesThat(
                        resideInAnyPackage(packages(layer + " " + below)).or(resideOutsideOfPackage("org.binroute..")))
                .check(MAIN);
    }

    @Test
    void everyClassIsInAKnownLayer() {
        classes()
                .should()
                .resideInAnyPackage(packages("cli study report root islands exact search network check io model"))
                .check(MAIN);
    }

    @Test
    void theCoreNeedsNoOptionalDependency() {
        Stream<String> inherited = Stream.of(
                "java..",
                "jdk.incubator.vector",
                "com.sun.management",
                "org.jspecify..",
                "com.fasterxml.jackson.core..",
                "org.jctools..",
                "org.HdrHistogram..");
        classes()
                .that()
                .resideInAnyPackage(CORE)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        Stream.concat(inherited, Arrays.stream(CORE)).toArray(String[]::new))
                .check(MAIN);
    }

    /** The launcher builds without Spark, and leaves {@code study.spark} out. */
    @Test
    void sparkStaysInItsOwnPackage() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.binroute.study.spark..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.spark..", "scala..", "org.binroute.study.spark..")
                .check(MAIN);
    }

    @Test
    void onlyTheCommandLineParsesArgumentsAndPrints() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.binroute.cli")
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(MAIN);
    }

    /** NullAway checks only marked packages. */
    @Test
    void everyPackageIsNullMarked() {
        assertThat(MAIN.stream().map(type -> type.getPackage()).distinct())
                .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
    }

    private static String[] packages(String layers) {
        return Arrays.stream(layers.split(" "))
                .map(layer -> layer.equals("root") ? "org.binroute" : "org.binroute." + layer + "..")
                .toArray(String[]::new);
    }
}
