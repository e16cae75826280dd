package org.binroute.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.binroute.model.Lock;
import org.binroute.model.Problem;
import org.binroute.model.Stop;
import org.binroute.model.Stretch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lists that are collected along the streets of the example town, whose blocks are 180 m by 130 m. */
class StreetListsTest {
    private static final String FLEET = """
            bins: {amount: 1000, serviceTime: 5min}
            houses: {amount: 100, serviceTime: 30s}
            depots: {id: yard, at: [47.2978, 2.2619]}
            trucks: [{id: rear, capacity: 90000}]
            """;
    /** Two houses north of Heron Way, one south of it, and one in the fields. */
    private static final String[] HOUSES = {
        "id,lat,lon", "a,47.29674,2.2651", "b,47.29674,2.2659", "c,47.29652,2.2659", "farm,47.2905,2.2659"
    };

    private Trial trial;

    @BeforeEach
    void start(@TempDir Path folder) {
        trial = new Trial(folder);
        trial.fleet = FLEET;
        trial.map = Path.of("instances", "town", "streets", "map.osm");
    }

    private static List<String> tasks(Problem problem) {
        return problem.points().stream()
                .map(point -> "%s: %d houses, %.0f l, %.0f s"
                        .formatted(
                                point.id(),
                                point.stretch().map(Stretch::houses).orElse(0),
                                point.waste(0),
                                60 * point.serviceTime()))
                .toList();
    }

    @Test
    void aStreetsHousesAreSharedAmongItsBlocksAndKerbs() {
        Problem problem =
                trial.csv("street,houses,side", "heron way,40,", "Goose Green,6,kerb", "Herron Wy,5,", "Total,51,");
        assertThat(tasks(problem))
                .containsExactlyInAnyOrder(
                        "Heron Way #1: 10 houses, 1000 l, 300 s",
                        "Heron Way #2: 10 houses, 1000 l, 300 s",
                        "Heron Way #3: 10 houses, 1000 l, 300 s",
                        "Heron Way #4: 10 houses, 1000 l, 300 s",
                        "Goose Green east side: 3 houses, 300 l, 90 s",
                        "Goose Green west side: 3 houses, 300 l, 90 s");
        assertThat(problem.points()).map(point -> point.approaches().size()).containsExactly(2, 2, 2, 2, 1, 1);
        assertThat(trial.warnings).anyMatch(warning -> warning.contains("\"Herron Wy\" (line 4; perhaps Heron Way)"));
    }

    @Test
    void aRowMayNameItsKerbByTheCompass() {
        trial.fleet = FLEET.replace("30s", "30s, side: kerb");
        assertThat(tasks(trial.csv("street,houses,side", "Goose Green,2,East", "Goose Green,7,west side")))
                .containsExactly(
                        "Goose Green east side: 2 houses, 200 l, 60 s",
                        "Goose Green west side: 7 houses, 700 l, 210 s");
    }

    @Test
    void oddAndEvenHousesShareAPassButNameNoKerb() {
        String[] rows = {"street,houses,side", "Goose Green,4,odd", "Goose Green,4,even"};
        assertThat(tasks(trial.csv(rows))).containsExactly("Goose Green: 8 houses, 800 l, 240 s");
        assertThat(trial.warnings).isEmpty();
        trial.fleet = FLEET.replace("30s", "30s, side: kerb");
        assertThatThrownBy(() -> trial.csv(rows))
                .hasMessageContaining("line 2")
                .hasMessageContaining("the map does not say which is \"odd\"");
    }

    @Test
    void housesAreJoinedForEachSideOfABlock() {
        trial.streets = true;
        List<String> tasks = tasks(trial.csv(HOUSES));
        assertThat(tasks.get(0)).startsWith("farm: 0 houses, 100 l");
        assertThat(tasks.subList(1, tasks.size()))
                .containsExactly(
                        "Heron Way north side: 2 houses, 200 l, 60 s", "Heron Way south side: 1 houses, 100 l, 30 s");
        assertThat(trial.warnings).anyMatch(warning -> warning.endsWith("points of their own: line 5"));
        trial.fleet = FLEET.replace("30s", "30s, side: either");
        assertThat(tasks(trial.csv(HOUSES)))
                .contains("Heron Way: 3 houses, 300 l, 90 s")
                .hasSize(2);
    }

    @Test
    void aBlockThatWouldHalfFillATruckIsCut() {
        trial.fleet = FLEET.replace("90000", "1000");
        assertThat(tasks(trial.csv("Street name,No. of houses", "Goose Green,12")))
                .containsExactly(
                        "Goose Green #1: 4 houses, 400 l, 120 s",
                        "Goose Green #2: 4 houses, 400 l, 120 s",
                        "Goose Green #3: 4 houses, 400 l, 120 s");
    }

    @Test
    void anAddressIsOneHouse() {
        trial.streets = true;
        assertThat(tasks(trial.csv("address,note", "1 Goose Green,", "Goose Green 2a,")))
                .containsExactly("Goose Green: 2 houses, 200 l, 60 s");
    }

    @Test
    void addressesAreSpreadAlongTheirStreet() {
        trial.streets = true;
        assertThat(tasks(trial.csv("street,number", "Heron Way,1", "Heron Way,2", "Heron Way,3", "Heron Way,4b")))
                .hasSize(4)
                .allMatch(task -> task.endsWith(": 1 houses, 100 l, 30 s"));
    }

    @Test
    void aLineWithoutACountHasHousesByItsLength() {
        trial.fleet = FLEET.replace("30s", "30s, perKm: 50");
        Problem problem = trial.csv(
                "name;WKT",
                "H;LINESTRING (2.264552 47.29666, 2.269326 47.29666)",
                "Canal;LINESTRING (2.26 47.28, 2.27 47.28)");
        assertThat(tasks(problem))
                .containsExactly("Heron Way #1: 0 houses, 900 l, 270 s", "Heron Way #2: 0 houses, 900 l, 270 s");
        assertThat(trial.warnings).anyMatch(warning -> warning.endsWith("\"Canal\" (line 3)"));
    }

    @Test
    void namesAStreetThatIsEstimatedTwice() {
        trial.streets = true;
        trial.csv("street,note", "Goose Green,", "Heron Way,", "goose green,");
        assertThat(trial.warnings).anyMatch(warning -> warning.endsWith("is added on: Goose Green"));
    }

    @Test
    void namesThePartOfALineThatIsNotOnTheMap() {
        assertThat(trial.csv("name;WKT", "Heron;LINESTRING (2.2632 47.29663, 2.269326 47.29663)")
                        .points())
                .hasSize(2);
        assertThat(trial.warnings).singleElement().asString().endsWith("102 m of \"Heron\" (line 2)");
    }

    @Test
    void todaysRoundGoesUpOneKerbAndBackDownTheOther() {
        Importer.Result result = trial.today("street,houses,side,round", "Alder Avenue,12,kerb,West");
        assertThat(result.today().orElseThrow().routes().get(0).stops())
                .map(stop -> ((Stop.Visit) stop).id().replaceAll("Alder Avenue #| side", ""))
                .containsExactly("1 west", "2 west", "3 west", "3 east", "2 east", "1 east");
    }

    @Test
    void theFleetFileAddsADistrictToTheBins() {
        trial.write("district.geojson", """
                {"type": "Feature", "properties": {"amount": 4000}, "geometry": {"type": "Polygon", "coordinates":
                  [[[2.2644, 47.2965], [2.2694, 47.2965], [2.2694, 47.29675], [2.2644, 47.29675], [2.2644, 47.2965]]]}}
                """);
        trial.fleet += "streets: district.geojson\nlocks: {where: amount>100}";
        Problem problem = trial.csv("id,lat,lon", "bank,47.2977,2.2659");
        assertThat(problem.points()).map(point -> Math.round(point.waste(0))).containsExactly(1000L, 2000L, 2000L);
        assertThat(problem.locks()).containsExactly(Lock.together(List.of("Heron Way #1", "Heron Way #2")));
    }

    @Test
    void eachHouseHasEveryWasteType() {
        trial.fleet = FLEET.replace("amount: 100,", "amount: {paper: 30, glass: 5},") + "wasteTypes: [paper, glass]";
        assertThat(Trial.waste(trial.csv("street,houses", "Goose Green,10"))).containsExactly(new double[] {300, 50});
        assertThat(Trial.waste(trial.csv("street,houses,paper,glass", "Goose Green,10,yes,no")))
                .containsExactly(new double[] {300, 0});
    }

    @Test
    void aSideLoaderNeverCollectsBothKerbsAtOnce() {
        trial.fleet = FLEET.replace("90000}", "90000}, {id: arm, capacity: 90000, side: kerb}");
        assertThat(trial.csv("street,houses", "Goose Green,10").points())
                .singleElement()
                .satisfies(point -> assertThat(point.allowedVehicleTypes()).contains(List.of("rear")));
        assertThat(trial.csv("street,houses,trucks", "Goose Green,10,arm").points())
                .hasSize(2);
    }

    @Test
    void streetsNeedAMapThatHasThem() {
        assertThatThrownBy(() -> trial.csv("street,houses", "Nowhere,4")).hasMessageContaining("\"Nowhere\" (line 2");
        trial.map = null;
        assertThatThrownBy(() -> trial.csv("street,houses", "Goose Green,4")).hasMessageContaining("--osm");
    }
}
