package org.binroute;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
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
import org.binroute.search.Parameters;
import org.binroute.search.StrategyParameters;
import org.binroute.search.data.Compartments;
import org.binroute.search.data.Truck;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .importUrl(Solver.class.getProtectionDomain().getCodeSource().getLocation());

    /** All that a library user runs, and all that {@code solve} needs below the command line. */
    private static final String[] CORE = Stream.concat(
                    Stream.of(
                            "org.binroute.io",
                            "org.binroute.io.migration",
                            "org.binroute.io.research",
                            "org.binroute.io.text"),
                    Arrays.stream(packages("root replan islands search network check model")))
            .toArray(String[]::new);

    /** The rows for check and search also say that the judge shares nothing with the search but the model. */
    @ParameterizedTest(name = "{0} uses only {1}")
    @CsvSource({
        "model,   model",
        "check,   model",
        "io,      check model",
        "network, model",
        "roads,   io model",
        "search,  network model",
        "islands, search network check model",
        "replan,  search network check model",
        "exact,   search network check io model",
        "root,    replan islands search network check io model",
        "importer, root roads check io model",
        "report,  root roads check io model",
        "study,   report importer root exact network roads check io model",
        "server,  report importer root replan network roads check io model",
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

    /** The steps of the loop know nothing of one another, and moves know nothing below the evaluator's tiers. */
    @ParameterizedTest(name = "{0} uses only {1}")
    @CsvSource({
        "util,        util",
        "data,        util",
        "solution,    data util",
        "cost,        solution data util",
        "service,     cost solution data util",
        "insert,      service cost solution data util",
        "construct,   insert service cost solution data util",
        "shake,       insert service cost solution data util",
        "crossover,   insert service cost solution data util",
        "localsearch, cost solution data util",
        "accept,      cost solution data util",
        "parts,       cost solution data util",
        "edit,        construct insert service cost solution data util",
        "strategy,    construct shake localsearch crossover accept insert service cost solution data util",
    })
    void theFoldersOfTheSearchDependDownwardsOnly(String folder, String below) {
        assertUsesOnly("search", folder, below);
    }

    @ParameterizedTest(name = "{0} uses only {1}")
    @CsvSource({
        "numeric,   numeric",
        "instance,  instance",
        "labelling, instance",
        "bound,     instance labelling numeric",
        "trips,     bound instance labelling numeric",
        "milp,      instance",
    })
    void theFoldersOfExactDependDownwardsOnly(String folder, String below) {
        assertUsesOnly("exact", folder, below);
    }

    @ParameterizedTest(name = "{0} uses only {1}")
    @CsvSource({
        "value,  value",
        "table,  value",
        "crs,    value",
        "format, table value",
        "geo,    format crs table value",
        "fleet,  geo format table value",
        "waste,  fleet table value",
        "visit,  fleet table value",
        "crew,   visit fleet table value",
        "sensor, waste visit fleet geo value",
    })
    void theFoldersOfTheImportDependDownwardsOnly(String folder, String below) {
        assertUsesOnly("importer", folder, below);
    }

    @Test
    void movesKnowNoRule() {
        noClasses()
                .that()
                .resideInAPackage("org.binroute.search.localsearch")
                .should()
                .dependOnClassesThat()
                .haveSimpleNameEndingWith("Rule")
                .check(MAIN);
    }

    /** Everything else asks the evaluator, or screens with a truck's driving cost. */
    @ParameterizedTest
    @ValueSource(strings = {"perDistance", "perTime", "compactionCost", "perOvertime", "maxDistance", "maxDailyLoad"})
    void onlyTheEvaluatorReadsRatesAndLimits(String field) {
        assertOnlyTheEvaluatorReads(Truck.class, field);
    }

    @ParameterizedTest
    @ValueSource(strings = {"capacity", "shrink"})
    void onlyTheEvaluatorReadsCompartments(String field) {
        assertOnlyTheEvaluatorReads(Compartments.class, field);
    }

    @Test
    void everyClassIsInAKnownLayer() {
        classes()
                .should()
                .resideInAnyPackage(
                        packages(
                                "cli server study report importer root replan islands exact search network roads check io model"))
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
                .check(MAIN);
        // The service takes the options of a bin list as the command line spells them.
        noClasses()
                .that()
                .resideOutsideOfPackages("org.binroute.cli", "org.binroute.importer")
                .should()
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

    private static void assertOnlyTheEvaluatorReads(Class<?> owner, String field) {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.binroute.search.cost..", "org.binroute.search.data")
                .should()
                .accessField(owner, field)
                .check(MAIN);
    }

    private static void assertUsesOnly(String parent, String folder, String below) {
        String[] allowed = packages((folder + " " + below).replaceAll("\\S+", parent + ".$0"));
        classes()
                .that()
                .resideInAPackage(allowed[0])
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(allowed)
                        .or(resideOutsideOfPackage("org.binroute." + parent + ".."))
                        .or(belongToAnyOf(Parameters.class, StrategyParameters.class)))
                .check(MAIN);
    }

    private static String[] packages(String layers) {
        return Arrays.stream(layers.split(" "))
                .map(layer -> layer.equals("root") ? "org.binroute" : "org.binroute." + layer + "..")
                .toArray(String[]::new);
    }
}
