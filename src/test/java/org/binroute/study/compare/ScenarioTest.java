package org.binroute.study.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.binroute.model.Break;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.Fuel;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.model.Lock;
import org.binroute.model.Matrix;
import org.binroute.model.Overtime;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;
import org.binroute.roads.Town;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {
    private static final Problem STREET = Street.problem();

    @ParameterizedTest
    @CsvSource({"600, 600", "x1.5, 30", "+5, 25", "-5, 15", "given, 20", "7@truck, 7"})
    void anAmountIsAbsoluteOrRelative(String value, double tank) {
        assertThat(truck(change(STREET, "tank=" + value)).tank()).isEqualTo(tank);
    }

    @Test
    void eachNumberOfATruckChangesOnItsOwn() {
        VehicleType full = truck(STREET).toBuilder()
                .addBreak(new Break(new TimeWindow(10, 20), 5))
                .overtime(new Overtime(100, 1))
                .fuel(new Fuel("l", 1, 2, 3))
                .build();
        Problem problem =
                STREET.toBuilder().wasteDensity(1).vehicleTypes(List.of(full)).build();

        for (TruckNumber number : TruckNumber.ALL) {
            assertThat(Differences.between(problem, change(problem, number.label() + "=17")))
                    .extracting(row -> row.what() + " is " + row.inVariant())
                    .containsExactly(number.label() + " of truck is 17");
        }
    }

    @Test
    void aFleetLosesItsLockedTrucksLast() {
        VehicleType named = truck(STREET).toBuilder()
                .count(3)
                .names(List.of("Ann", "Bo", "Cy"))
                .build();
        Lock first = Lock.together(List.of(STREET.points().get(0).id())).withTruck("truck", 1);
        Lock last = Lock.together(List.of(STREET.points().get(1).id())).withTruck("truck", 3);
        Problem problem = STREET.toBuilder()
                .vehicleTypes(List.of(named))
                .locks(List.of(first, last))
                .build();
        List<String> warnings = new ArrayList<>();

        Problem two = Scenario.parse("fleet=-1").applyTo(problem, warnings::add);
        Problem one = Scenario.parse("fleet=-2").applyTo(problem, warnings::add);

        assertThat(two.locks()).containsExactly(first, last.withTruck("truck", 2));
        assertThat(truck(two).truckName(2)).isEqualTo("Cy");
        assertThat(one.locks()).containsExactly(first);
        assertThat(warnings).singleElement().asString().contains("fleet -2", "lifted");
    }

    @Test
    void aFleetGrowsBeyondItsNames() {
        VehicleType named = truck(STREET).toBuilder().names(List.of("North")).build();
        Problem problem = STREET.toBuilder().vehicleTypes(List.of(named)).build();

        assertThat(truck(change(problem, "fleet=+1")).names()).containsExactly("North", "truck 2");
        assertThat(truck(change(problem, "fleet=+1")).count()).isEqualTo(2);
        assertThat(truck(change(problem, "fleet=unlimited")).count()).isEqualTo(Integer.MAX_VALUE);
    }

    @Test
    void aCompactorIsRemovedOrFitted() {
        assertThat(truck(change(STREET, "compactor=none")).compactionRatio()).isEmpty();
        assertThat(truck(change(STREET, "compactor=0.7")).compactionCost()).isEqualTo(1);

        VehicleType fitted = truck(change(STREET, "compactor=0.7:12:3"));
        assertThat(List.of(fitted.compactionRatio(0), fitted.compactionCost(), fitted.compactionTime()))
                .containsExactly(0.7, 12.0, 3.0);
    }

    @Test
    void aMixedFleetChangesTypeByType() {
        VehicleType van =
                VehicleType.builder("van").depot("depot").capacity(5).count(4).build();
        Problem mixed = STREET.toBuilder().addVehicleType(van).build();

        assertThat(change(mixed, "fleet=+1").vehicleTypes())
                .map(VehicleType::count)
                .containsExactly(2, 5);
        assertThat(change(mixed, "fleet=-1@truck/x1.5@van").vehicleTypes())
                .map(VehicleType::count)
                .containsExactly(0, 6);
    }

    @Test
    void oneValueMayShrinkOneTruckAndEnlargeAnother() {
        VehicleType van =
                VehicleType.builder("van").depot("depot").capacity(0).tank(5).build();
        Problem mixed = STREET.toBuilder().addVehicleType(van).build();

        assertThat(Differences.between(mixed, change(mixed, "tank=10,capacity=+5")))
                .containsExactly(
                        new Differences.Row("capacity of truck", "20", "25"),
                        new Differences.Row("tank of truck", "20", "10"),
                        new Differences.Row("tank of van", "5", "10"));
    }

    /** The point that must be washed aside, there are 8 visits in 4 days. */
    @Test
    void inAWeekTheUnwashedShareIsOfOneDaysVisits() {
        Problem week = STREET.toBuilder()
                .days(List.of("Mon", "Tue", "Wed", "Thu"))
                .points(STREET.points().stream()
                        .map(point -> point.toBuilder().frequency(4).build())
                        .toList())
                .build();

        assertThat(change(week, "unwashed=50%").washing()).contains(new Washing(10, 1));
    }

    @Test
    void aLongerShiftMovesTheLatestReturn() {
        Problem problem = STREET.toBuilder()
                .timeUnit("min")
                .vehicleTypes(List.of(truck(STREET).toBuilder()
                        .shift(new TimeWindow(360, 540))
                        .build()))
                .build();

        VehicleType longer = truck(change(problem, "shift=+1h"));
        assertThat(longer.maxDuration()).isEqualTo(240);
        assertThat(longer.shift()).isEqualTo(new TimeWindow(360, 600));
        VehicleType shorter = truck(change(problem, "shift=2h30m"));
        assertThat(shorter.maxDuration()).isEqualTo(150);
        assertThat(shorter.shift()).isEqualTo(new TimeWindow(360, 540));
    }

    @ParameterizedTest
    @CsvSource({"none, ''", "all, p1 p2 p3", "33%, p2", "35:5:20:-5, p2 p3"})
    void theMustWashAreaReplacesTheOldOne(String area, String ids) {
        assertThat(String.join(" ", mustWash(change(STREET, "must-wash=" + area))))
                .isEqualTo(ids);
    }

    @Test
    void theShareIsOfThePointsOutsideTheNewArea() {
        assertThat(change(STREET, "unwashed=50%").washing()).contains(new Washing(10, 1));
        assertThat(change(STREET, "unwashed=50%,must-wash=none").washing()).contains(new Washing(10, 2));
    }

    @Test
    void sitesAreMovedClosedOrOpened() {
        assertThat(sitePositions("far")).containsExactly(new Position(7.5, 0), new Position(32.5, 0));
        assertThat(sitePositions("s2")).containsExactly(new Position(100, 0));
        assertThat(sitePositions("s1@1:2/new@3:4")).containsExactly(new Position(1, 2), new Position(3, 4));
    }

    @Test
    void areasAndSitesWorkOnTheGlobe(@TempDir Path folder) throws IOException {
        Problem town = STREET.toBuilder()
                .distanceRule(DistanceRule.GREAT_CIRCLE)
                .depots(List.of(Depot.builder("depot").atLatLon(60, 10).build()))
                .separationSites(
                        List.of(SeparationSite.builder("s1").atLatLon(60.01, 11).build()))
                .waterStations(List.of())
                .points(List.of(
                        Point.builder("p1").atLatLon(60, 10).waste(1).build(),
                        Point.builder("p2").atLatLon(60.02, 10).waste(1).build()))
                .build();

        assertThat(mustWash(change(town, "must-wash=60.01:9:61:11"))).containsExactly("p2");
        Files.writeString(folder.resolve("centre.geojson"), """
                {"type": "Polygon", "coordinates": [[[9, 59], [11, 59], [10, 60.01], [9, 59]]]}""");
        Path file = Files.writeString(folder.resolve("study.yaml"), "base: {must-wash: centre.geojson}");
        assertThat(mustWash(Question.read(file).base().applyTo(town))).containsExactly("p1");
        // The town's radius is 0.01 degrees of latitude, which at 60 degrees north is 0.02 of longitude.
        GeoPosition moved =
                change(town, "sites=1").separationSites().get(0).geoPosition().orElseThrow();
        assertThat(moved.lat()).isCloseTo(60.01, within(1e-9));
        assertThat(moved.lon()).isCloseTo(10.02, within(1e-9));
    }

    @Test
    void sitesOfAMatrixCanBeChosenButNotMoved() {
        List<String> ids = Stream.of("depot s1 s2 w p1 p2 p3".split(" ")).toList();
        Problem roads = STREET.toBuilder()
                .distanceRule(DistanceRule.MATRIX)
                .matrix(new Matrix(ids, new double[49], null))
                .build();

        assertThat(change(roads, "sites=s2").separationSites()).map(Place::id).containsExactly("s2");
        assertThatThrownBy(() -> change(roads, "sites=far")).hasMessageContaining("matrix has no legs");
    }

    @Test
    void onRoadsASiteIsOpenedOrMovedAsAnImportWouldPlaceIt(@TempDir Path folder) {
        String fleet = "trucks: [{id: truck, capacity: 9}]\nsites: {id: tip, at: %s}";
        Town town = new Town(folder).block("").bin("a", 500, 5);
        Problem problem = town.from(0, 500, fleet.formatted(Town.yaml(300, 1000)));
        Problem expected = town.from(0, 500, fleet.formatted(Town.yaml(1150, 400)));
        String spot = "@" + Town.at(1150, 400).lat() + ":" + Town.at(1150, 400).lon();
        List<String> warnings = new ArrayList<>();

        Problem opened = Scenario.parse("sites=tip/annex" + spot).applyTo(problem, warnings::add);

        assertThat(metresFromDepot(opened, "tip")).isEqualTo(metresFromDepot(problem, "tip"));
        assertThat(metresFromDepot(opened, "annex"))
                .isEqualTo(metresFromDepot(change(problem, "sites=tip" + spot), "tip"))
                .isEqualTo(metresFromDepot(expected, "tip"))
                .isNotEqualTo(metresFromDepot(problem, "tip"));
        assertThat(warnings).singleElement().asString().contains("annex is 150 m from a road");
        assertThatThrownBy(() -> change(problem, "sites=far")).hasMessageContaining("name the spot");
    }

    private static List<Double> metresFromDepot(Problem problem, String site) {
        return Town.approaches(problem, site).stream()
                .map(approach -> Town.metres(problem, problem.depots().get(0).id(), approach))
                .toList();
    }

    @Test
    void aVariantBuildsOnTheBase() {
        Scenario base = Scenario.parse("fleet=5,compactor=none,sites=s1,tank=50");

        Problem changed =
                Scenario.parse("fleet=+1,compactor=given,sites=s2").over(base).applyTo(STREET);

        assertThat(truck(changed).count()).isEqualTo(6);
        assertThat(truck(changed).compactionRatio()).containsExactly(0.5);
        assertThat(truck(changed).tank()).isEqualTo(50);
        assertThat(changed.separationSites()).map(Place::id).containsExactly("s2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tnak=5                  | the nearest known one is "tank"
            tank                    | expected changes such as
            tank=5,tank=6           | sets tank twice
            tank=big                | cannot apply 'tank big' to street: 'big' is not a number
            tank=-21                | tank
            tank=5@lorry            | unknown vehicle type "lorry"
            tank=5/6                | needs its vehicle type
            compactor=2             | compactionRatio
            compactor=yes           | none, RATIO or RATIO:COST:TIME
            fleet=-1                | no truck would be left
            fleet=1.5               | whole number
            shift=8h                | no timeUnit
            unwashed=0.1            | with its % sign
            must-wash=50:50:60:60   | no point lies in this area
            sites=s3                | unknown site "s3"
            sites=s1/s1             | s1
            """)
    void refusesWhatMakesNoSense(String changes, String message) {
        assertThatThrownBy(() -> change(STREET, changes))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static Problem change(Problem problem, String changes) {
        return Scenario.parse(changes).applyTo(problem);
    }

    private static VehicleType truck(Problem problem) {
        return problem.vehicleTypes().get(0);
    }

    private static List<String> mustWash(Problem problem) {
        return problem.points().stream().filter(Point::mustWash).map(Place::id).toList();
    }

    private static List<Position> sitePositions(String value) {
        return change(STREET, "sites=" + value).separationSites().stream()
                .map(site -> site.position().orElseThrow())
                .toList();
    }
}
