package org.binroute.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.model.Fuel;
import org.binroute.model.Lock;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Crews' names, their costs and fuel, and locks. */
class CrewsTest {
    private static final String FLEET = """
            bins: {amount: 10}
            depots: {id: yard, at: [48.2, 16.3]}
            trucks: [{id: big, capacity: 900, %s}]
            """;

    private Trial trial;

    @BeforeEach
    void start(@TempDir Path folder) {
        trial = new Trial(folder);
        trial.fleet = FLEET.formatted("count: 3");
    }

    /** The rows are called a, b, c and so on. */
    private static String[] list(String headings, String... rows) {
        return Stream.concat(
                        Stream.of("id;lat;lon;" + headings),
                        IntStream.range(0, rows.length)
                                .mapToObj(at -> (char) ('a' + at) + ";48.2" + at + ";16.3;" + rows[at]))
                .toArray(String[]::new);
    }

    private List<String> locks(String headings, String... rows) {
        Problem problem = trial.csv(list(headings, rows));
        return problem.locks().stream()
                .map(lock -> String.join("", lock.points())
                        + (lock.truck() == 0
                                ? ""
                                : " " + problem.vehicleTypes().get(0).truckName(lock.truck()))
                        + (lock.day() == null ? "" : " " + lock.day())
                        + (lock.order() == Lock.Order.FREE
                                ? ""
                                : " " + lock.order().label())
                        + (lock.closed() ? " closed" : ""))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "count: 4# North,South,East,big 4# North,South,North,East",
                "count: 2# North,South / East# North,South / East,North,South / East",
                "tank: 0# North,South,East,big 4,big 5,big 6,big 7,big 8# North,South,North,East",
                "names: [Ann, South, Cy]# Ann,South,Cy# Ann,South,Ann,Cy",
                "count: 3, names: 'East, North'# East,North,big 3# North,big 3,North,East"
            })
    void roundsGiveTheirNamesToTheTrucksThatDriveThem(String truck, String names, String drivers) {
        trial.fleet = "days: Mon-Sun\n" + FLEET.formatted(truck);
        Importer.Result result = trial.today(list("day;round", "Mon;North", "Mon;South", "Tue;north", "Tue;East"));
        VehicleType type = result.problem().vehicleTypes().get(0);
        assertThat(String.join(",", type.names())).isEqualTo(names);
        assertThat(result.today().orElseThrow().routes())
                .map(route -> type.truckName(route.truck()))
                .containsExactly(drivers.split(",", 0));
        assertThat(trial.warnings).isEmpty();
    }

    @Test
    void roundsNameTheCrewsWithoutTodaysPlanToo() {
        assertThat(trial.csv(list("round", "North", "South", "", "north"))
                        .vehicleTypes()
                        .get(0)
                        .names())
                .containsExactly("North", "South", "big 3");
        trial.fleet += "days: Mon-Sun";
        Problem week = trial.csv(list("day;round", "Mon,Thu;North,East", "Mon;South"));
        assertThat(week.vehicleTypes().get(0).names()).containsExactly("North", "South", "East");
        assertThat(week.locks()).isEmpty();
    }

    @Test
    void locksThatContradictOneAnotherAreNamedByTheirLines() {
        trial.fleet += "locks: {points: [a], crew: South}";
        assertThatThrownBy(() -> locks("round;lock", "North;crew", "South;"))
                .hasMessageMatching(
                        ".*yaml, line 4: contradicts .*csv, line 2: \"a\" is locked to both \"North\" and \"South\"");
        trial.fleet = FLEET.formatted("count: 3");
        assertThatThrownBy(() -> locks("round;lock", "North;round", "South;North"))
                .hasMessageMatching(
                        ".*csv, line 2 \\(round \"North\"\\): contradicts .*csv, line 3: \"b\" is locked to the closed .*");
    }

    @Test
    void aWeekGetsPricesForCrewsUnlessTheFleetFileHasItsOwn() {
        // A minute's driving costs 1 + 0.5.
        trial.fleet = "travel: {speed: 30}\n" + FLEET.formatted("costPerHour: 60");
        assertThat(trial.csv(list("note", "")).tellsTrucksApart()).isFalse();
        trial.fleet += "days: Mon-Sun\n";
        Problem week = trial.csv(list("note", ""));
        assertThat(week.crewChangeCost()).isEqualTo(7.5);
        assertThat(week.vehicleTypes().get(0).ownershipCost()).isEqualTo(360);
        assertThat(trial.facts)
                .anyMatch(fact -> fact.contains("7.5 for each further crew") && fact.contains("no running costs"));
        trial.fleet = trial.fleet.replace("costPerHour: 60", "ownershipCost: 0") + "crewChangeCost: 0";
        assertThat(trial.csv(list("note", "")).tellsTrucksApart()).isFalse();
    }

    @Test
    void readsFuelAndTheYear() {
        trial.fleet = FLEET.formatted("fuel: {per100km: 55 l, perHour: 3, co2PerUnit: 2.65 kg}") + "cyclesPerYear: 250";
        Problem problem = trial.csv(list("note", ""));
        assertThat(problem.vehicleTypes().get(0).fuel()).contains(new Fuel("l", 0.55, 0.05, 2.65));
        assertThat(problem.cyclesPerYear()).hasValue(250);
    }

    @Test
    void aColumnMovesPointsFixesAnOrderAndKeepsARound() {
        assertThat(locks(
                        "round;order;lock",
                        "North;3;order",
                        "North;2;",
                        "North;1;order",
                        "North;4;east",
                        "South;2;round",
                        "South;1;",
                        "East;1;crew"))
                .containsExactly("d East", "g East", "ca kept", "fe South direct closed");
    }

    @Test
    void directBindsOnlyNeighbours() {
        assertThat(locks("round;lock", "A;direct", "A;direct", "A;", "A;direct", "A;direct"))
                .containsExactly("ab direct", "de direct", "abde kept");
    }

    @Test
    void aListWithoutRoundsLocksByLabelAndByName() {
        trial.fleet = FLEET.formatted("names: [Ann, Ben]");
        assertThat(locks("together;lock", "x;", "y;order", "X;", "y;order", ";Ben", ";big 1"))
                .containsExactly("e Ben", "f Ann", "ac", "bd kept");
    }

    @Test
    void inAWeekACrewLeavesTheDaysFreeAndARoundDoesNot() {
        trial.fleet += "days: Mon-Sun";
        String[] rows = {"Mon,Thu;A;crew", "Mon,Tue;B;round", "Mon,Thu;A,B;crew", "Wed;A;days"};
        assertThat(locks("day;round;lock", rows))
                .containsExactly("a A", "c A Mon", "c B Thu", "b B Mon direct closed", "b B Tue direct closed");
        assertThat(trial.csv(list("day;round;lock", rows)).points())
                .map(point -> point.patterns().map(Object::toString).orElse(""))
                .containsExactly("", "[[Mon, Tue]]", "[[Mon, Thu]]", "[[Wed]]");
    }

    @Test
    void theFleetFileLocksPointsRowsAndRounds() {
        trial.fleet += """
                days: Mon-Sun
                locks:
                  - {where: street=Mill Lane, crew: B}
                  - {points: [d, c], order: direct, day: Tuesday}
                  - {round: C}
                """;
        assertThat(locks(
                        "street;day;round",
                        "Mill Lane;Mon;A",
                        "Mill Lane;Mon;A",
                        "High St;Mon;B",
                        "High St;Mon;B",
                        "Quay;Fri;C"))
                .containsExactly("a B", "b B", "dc Tue direct", "e C Fri direct closed");
    }

    @Test
    void aBinsPadlockLocksNothing() {
        assertThat(locks("round;lock", "1;yes", "2;no", "2;1")).isEmpty();
        assertThat(trial.warnings).singleElement().asString().contains("is not taken for the lock");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Nort# # line 3: its lock: expected a crew among North",
                "# locks: {points: [z]}# line 4: points: the bin list has no \"z\"",
                "# locks: {round: West}# no round \"West\"",
                "# locks: {crew: North}# a lock needs one of",
                "North, South# # more than one crew"
            })
    void refusesALockThatMeansNothing(String cell, String section, String message) {
        trial.fleet += Objects.toString(section, "");
        assertThatThrownBy(() -> locks("round;lock", "North;crew", "South;" + Objects.toString(cell, "")))
                .hasMessageContaining(message);
    }
}
