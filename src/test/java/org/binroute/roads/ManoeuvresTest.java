package org.binroute.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.binroute.roads.Town.leg;
import static org.binroute.roads.Town.metres;
import static org.binroute.roads.Town.minutes;
import static org.binroute.roads.Town.yaml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.binroute.model.InputException;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.roads.Ground;
import org.binroute.roads.paths.Turn;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a fleet file adds to the map. A truck covers 300 m in a minute, and takes one to turn round. */
class ManoeuvresTest {
    private Town town;

    /** A road runs east from the block's corner at 1,000 m, with no place to turn before 5,000 m. */
    @BeforeEach
    void layOut(@TempDir Path folder) {
        town = new Town(folder).block("").node(5, 5000, 0, "").way(5, "name=Valley Road", 2, 5);
        town.bin("a", 1060, 5).bin("b", 1005, 300).bin("c", 700, 5);
    }

    private Problem with(String travel) {
        return town.from(0, 200, "travel: {" + travel + "}\ntrucks: {capacity: 9}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s", "[%s]", "['%s']"})
    void turnsRoundAtATurningPlace(String form) {
        assertThat(metres(with(""), "a east", "a west")).isEqualTo(2 * 3940);
        String spot = form.contains("'") ? yaml(1210, 8).replaceAll("[\\[\\]]", "") : yaml(1210, 8);
        Problem problem = with("turningPlaces: " + form.formatted(spot));
        assertThat(metres(problem, "a east", "a west")).isEqualTo(300);
        assertThat(minutes(problem, "a east", "a west")).isEqualTo(2);
        assertThat(leg(problem, "a east", "a west").turns())
                .extracting(Turn::words)
                .containsExactly("Turn round in Valley Road");
    }

    @Test
    void saysThatATurningPlaceOnAOneWayStreetIsNotUsed() {
        town.node(6, 1500, 200, "").way(6, "oneway=yes", 2, 6, 3);
        with("turningPlaces: " + yaml(1500, 200));
        assertThat(town.facts).anyMatch(fact -> fact.endsWith("no truck may drive both ways there"));
    }

    @Test
    void reversesToAJunctionWithinTheDistance() {
        assertThat(metres(with("reversing: 50 m"), "a east", "b north")).isEqualTo(2 * 3940 + 360);
        Problem problem = with("reversing: 70 m");
        assertThat(metres(problem, "a east", "b north")).isEqualTo(360);
        // 60 m at 5 km/h, the turn, and 300 m.
        assertThat(minutes(problem, "a east", "b north")).isEqualTo(2.72);
        assertThat(leg(problem, "a east", "b north").turns())
                .extracting(Turn::kind)
                .containsExactly(Turn.Kind.REVERSE_OUT, Turn.Kind.RIGHT);
        assertThat(leg(problem, "c east", "a west").turns())
                .extracting(Turn::kind)
                .endsWith(Turn.Kind.REVERSE_IN);
        town.bin("d", 1030, 5);
        assertThat(leg(with("reversing: 70"), "a east", "d west").turns())
                .extracting(Turn::kind)
                .containsExactly(Turn.Kind.REVERSE_OUT);
        assertThat(metres(problem, "c east", "c west")).isEqualTo(600);
    }

    @ParameterizedTest
    @ValueSource(strings = {"south st", "[Valley Road, South Street]", "%s", "[%s, Valley Road]"})
    void keepsOutOfAClosedStreet(String closed) {
        assertThat(metres(with(""), "yard", "b north")).isEqualTo(1500);
        Problem problem = with("closed: " + closed.formatted(yaml(400, 9)));
        assertThat(metres(problem, "yard", "b south")).isEqualTo(2500);
        assertThat(problem.place("c").orElseThrow().street()).get().isNotEqualTo("South Street");
    }

    @Test
    void aTrucksOwnClosuresGiveItAProfile() {
        Problem problem =
                town.from(0, 200, "trucks: [{id: small, capacity: 9}, {id: big, capacity: 9, closed: Valley Road}]");
        assertThat(Town.ids(problem, "small")).contains("a east");
        assertThat(Town.ids(problem, "big")).noneMatch(id -> id.startsWith("a "));
    }

    @ParameterizedTest
    @CsvSource({"right, 2.5, 2", "left, 2, 2.5"})
    void waitsToTurnAcrossTraffic(String traffic, double leftTurn, double rightTurn) {
        Problem problem = with("crossingTime: 30s, traffic: " + traffic);
        assertThat(minutes(problem, "c east", "b north")).isEqualTo(leftTurn);
        assertThat(minutes(problem, "b south", "c west")).isEqualTo(rightTurn);
        // The block's other corners are bends, with nothing to cross.
        assertThat(minutes(problem, "yard", "c east")).isEqualTo(3);
    }

    @Test
    void addsTheWalkToAFarBin() {
        town.bin("far", 500, -425);
        Point far = (Point) with("").place("far").orElseThrow();
        Point near = (Point) with("").place("c").orElseThrow();
        // 400 m beyond the usual 25, there and back at 4 km/h.
        assertThat(far.serviceTime() - near.serviceTime()).isEqualTo(12);
        assertThat(far.walk().orElseThrow().metres()).isEqualTo(425);
        assertThat(Ground.metres(far.walk().orElseThrow().stop(), Town.at(500, 0)))
                .isLessThan(0.1);
        assertThat(near.walk()).isEmpty();
        assertThat(with("walkingSpeed: 3 km/h").place("far").orElseThrow().serviceTime() - near.serviceTime())
                .isEqualTo(16);
    }

    @ParameterizedTest
    @CsvSource({
        "'', '', 1300",
        "<meta osm_base='2027-06-07T08:00:00Z'/>, '', 2900",
        "<way id='9' timestamp='2027-06-07T08:00:00+02:00'/>, '', 2900",
        "<meta osm_base='2027-06-07T08:00:00Z'/>, dates: from 2027-10-04, 1300",
        "'', dates: from 2027-06-07, 2900"
    })
    void judgesRoadworksFromTheDayOfTheMapOrTheFleetFile(
            String stamp, String travel, double expected, @TempDir Path folder) throws IOException {
        Town works = new Town(folder).block("access:conditional=no @ (2027 May-2027 Sep)");
        Path map = works.node(5, 1300, 0, "").way(5, "", 2, 5).bin("a", 1100, 5).map();
        Files.writeString(map, Files.readString(map).replace("</osm>", stamp + "</osm>"));
        Problem problem = works.from(0, 200, "travel: {" + travel + "}\ntrucks: {capacity: 9}", new OsmRoads(map));
        assertThat(metres(problem, "yard", "a east")).isEqualTo(expected);
        assertThat(works.facts.stream().anyMatch(fact -> fact.contains("dated closures")))
                .isEqualTo(travel.isEmpty());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "closed: Vally Road# the nearest name is \"Valley Road\"",
                "closed: [[0.5, 10.5]]# no street of the map is within 50 m",
                "turningPlaces: [[0.5, 10.5]]# no street of the map is within 50 m",
                "turningPlaces: the church# the church",
                "reversing: 2 km# up to 500 m"
            })
    void refusesWhatTheMapDoesNotHave(String travel, String message) {
        assertThatThrownBy(() -> with(travel))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
