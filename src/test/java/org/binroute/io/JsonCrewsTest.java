package org.binroute.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.binroute.check.Checker;
import org.binroute.io.text.TextFiles;
import org.binroute.model.AsOf;
import org.binroute.model.InputException;
import org.binroute.model.Lock;
import org.binroute.model.Network;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.Street;
import org.binroute.model.TimeWindow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Crews, locks, networks and a day under way in files and streams. */
class JsonCrewsTest {
    private static final String NAME = "crews.json";
    private static final Problem CREWS = ProblemFiles.read(Samples.path(NAME));

    @TempDir
    Path folder;

    @Test
    void writesWhatItRead() throws IOException {
        String text = TextFiles.read(Samples.path(NAME));

        assertThat(written(ProblemFiles.read(stream(text), NAME))).isEqualTo(text);
    }

    @Test
    void aPackedNetworkLosesNothing() throws IOException {
        Problem large = withManyLinks();
        String packed = written(large);
        ProblemFiles.writePlain(large, folder.resolve("before.json"));
        ProblemFiles.writePlain(ProblemFiles.read(stream(packed), NAME), folder.resolve("after.json"));

        assertThat(packed).contains("\"packed\"").doesNotContain("High Street");
        assertThat(folder.resolve("after.json")).hasSameTextualContentAs(folder.resolve("before.json"));
        assertThat(ProblemFiles.read(folder.resolve("after.json"))
                        .network()
                        .orElseThrow()
                        .nodeCount())
                .isEqualTo(large.network().orElseThrow().nodeCount());
    }

    @Test
    void aDamagedNetworkIsNamed() throws IOException {
        String packed = written(withManyLinks());
        int at = packed.indexOf("\"packed\"") + 2_000;

        assertThatThrownBy(() -> ProblemFiles.read(stream(packed.substring(0, at) + packed.substring(at + 4)), NAME))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("network.packed: the packed network is damaged");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "distance": 2}        | "distance": -2}     | line 32: network.links[3].distance: must not be negative
            "weight": 99          | "weight": 1e12      | line 28: network.links: their weights add up to more than 1e12
            "weight": 99          | "wieght": 99        | line 33: network.links[4].wieght: unknown field "wieght"
            "id": "down"          | "id": "b"           | line 32: network.links[3]: "b" is used twice
            "island"              | "up"                | line 38: network.nodes.up: "up" is used twice
            "a": [42.5, 1.5]      | "a": [142.5, 1.5]   | line 36: network.nodes.a: expected [lat, lon]
            ["up", "down"]        | ["up", "dwon"]      | line 18: points[0].approaches ("high street"): "dwon" is not among the nodes and links
            {"id": "a",           | {"id": "z",         | line 20: points[2] ("z"): is not on the network
            "yard", "to": "a", "distance": 0.5 | "b", "to": "a", "distance": 0.5 | line 15: vehicleTypes[1] ("van"): the depot "yard" is not a node
            "distance": "network" | "speed": 1          | line 25: network: would be ignored: set distance to "network"
            "Tue": []             | "Sun": []           | line 19: points[1].timeWindows ("inn"): there is no day "Sun"
            [[0, 60]]             | [[70, 60]]          | line 19: points[1].timeWindows.Mon[0] ("inn"): ends at 60
            "South"               | "North"             | line 14: vehicleTypes[0].names ("truck"): "North" is used twice
            "direct"              | "drect"             | line 23: locks[0].order: unknown order "drect"
            "vehicleType": "truck", | ''                | line 23: locks[0].truck: needs a vehicleType
            """)
    void namesWhatIsWrongAndWhere(String old, String replacement, String message) {
        assertThatThrownBy(() -> ProblemFiles.read(Samples.edited(folder, NAME, old, replacement)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(NAME + ", " + message);
    }

    @Test
    void aPositionIsCheckedBeforeItIsSnapped() {
        String added = "{\"points\": [{\"id\": \"new\", \"waste\": [1], \"lat\": 142.5, \"lon\": 1.5}]}";

        assertThatThrownBy(() -> ProblemFiles.readChanges(stream(added), "changes", CREWS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("lat (\"new\"): must be between -90 and 90");
    }

    @Test
    void changesShareTheRoadsOfTheirBase() {
        Problem changed = ProblemFiles.readChanges(stream("""
                {"points": [{"id": "b", "waste": [2]}, {"id": "a", "waste": [3]}], "locks": [{"points": ["b"]}]}
                """), "changes", CREWS);

        assertThat(changed.points()).map(Point::id).containsExactly("high street", "inn", "a", "b");
        assertThat(changed.points().get(2).waste()).containsExactly(3);
        assertThat(changed.locks()).containsExactly(Lock.together(List.of("b")));
        assertThat(changed.network()).containsSame(CREWS.network().orElseThrow());
    }

    @Test
    void aFaultyPlanUnderWayKeepsItsFactsAndListsItsFaults() throws IOException {
        List<Stop> stops = List.of(new Stop.Visit("inn").withDelay(70.5));
        Plan plan = Plan.builder("crews")
                .asOf(new AsOf(30, "Mon"))
                .addRoute(new Route("truck", 0, stops, "Mon", 1, true, true))
                .build();
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        PlanFiles.write(CREWS, plan, Checker.check(CREWS, plan), Map.of(), out);

        assertThat(PlanFiles.read(stream(out.toString(UTF_8)), "plan", CREWS)).isEqualTo(plan);
        assertThat(out.toString(UTF_8))
                .containsSubsequence(
                        "\"name\": \"North\"",
                        "\"faults\"",
                        "{\"rule\": \"visit-once\", \"place\": \"high street\"",
                        "\"pastFaults\"",
                        "{\"rule\": \"time-window\", \"route\": 1, \"stop\": 1, \"place\": \"inn\", \"amount\": 13.5");
        assertThatThrownBy(() -> PlanFiles.write(CREWS, plan, out)).hasMessageStartingWith("an invalid plan");
    }

    @Test
    void aSolFileRefusesWhatItWouldLose() {
        Problem locked = ProblemFiles.read(Path.of("src/test/resources/cases/rounds/together.json"));
        Problem free = locked.toBuilder().locks(List.of()).points(List.of()).build();
        Plan underWay = Plan.builder("together").asOf(new AsOf(1, null)).build();
        Path file = folder.resolve("plan.sol");

        assertThatThrownBy(() -> PlanFiles.requireWritable(locked, file)).hasMessageContaining("numbers of trucks");
        assertThatThrownBy(() -> PlanFiles.write(free, underWay, file)).hasMessageContaining("a day under way");
    }

    private static Problem withManyLinks() {
        Random random = new Random(1);
        Network.Builder network = CREWS.network().orElseThrow().toBuilder();
        network.addNode("~9");
        for (int link = 0; link < JsonNetworkWriter.MOST_PLAIN_LINKS; link++) {
            int node = network.addNode(link % 3 == 0 ? "Pla\u00e7a " + link : null);
            network.position(node, -random.nextInt(90), link % 2 == 0 ? random.nextDouble() : -179.1234567);
            network.addLink(null, random.nextInt(node), node, random.nextDouble(), link / 1e6, Network.DERIVED);
            Optional<List<TimeWindow>> hours =
                    Optional.of(List.of(TimeWindow.ALWAYS).subList(0, link % 2));
            network.along(
                    new Street("", link % 5, true, false, hours.filter(any -> random.nextBoolean())),
                    -900_000_000,
                    link % 2 == 0 ? 1_800_000_000 : -1_800_000_000);
        }
        return CREWS.toBuilder().network(network.build()).build();
    }

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    private static String written(Problem problem) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ProblemFiles.write(problem, out);
        return out.toString(UTF_8);
    }
}
