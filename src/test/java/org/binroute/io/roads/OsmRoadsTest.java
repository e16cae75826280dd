package org.binroute.io.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OsmRoadsTest {
    private static final GeoPosition WEST = new GeoPosition(0.0001, 10.002);
    private static final GeoPosition EAST = new GeoPosition(0.0001, 10.008);
    private static final double SIDE_METRES = 1112;

    @TempDir
    Path folder;

    /** A square block on the equator, whose south side has the given tags and runs from west to east. */
    private Path block(String southTags, String relations) throws IOException {
        return Files.writeString(folder.resolve("block.osm"), """
                <?xml version="1.0" encoding="UTF-8"?>
                <osm version="0.6">
                  <node id="1" lat="0" lon="10"/> <node id="2" lat="0" lon="10.01"/>
                  <node id="3" lat="0.01" lon="10.01"/> <node id="4" lat="0.01" lon="10"/>
                  <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/>%s</way>
                  <way id="2"><nd ref="2"/><nd ref="3"/><tag k="highway" v="residential"/></way>
                  <way id="3"><nd ref="3"/><nd ref="4"/><tag k="highway" v="residential"/></way>
                  <way id="4"><nd ref="4"/><nd ref="1"/><tag k="highway" v="residential"/></way>
                  %s
                </osm>
                """.formatted(southTags, relations));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<tag k='hgv' v='destination'/>"})
    void goesRoundTheBlockAgainstAOneWayStreet(String access) throws IOException {
        Path map = block("<tag k='oneway' v='yes'/>" + access, "");
        RoadTable table = new OsmRoads(map).measure(List.of(WEST, EAST, WEST));
        assertThat(table.metres(0, 1)).isCloseTo(0.6 * SIDE_METRES, within(2.0));
        assertThat(table.metres(1, 0)).isCloseTo(3.4 * SIDE_METRES, within(2.0));
        assertThat(table.seconds(0, 1)).isCloseTo(0.6 * SIDE_METRES / (27 / 3.6), within(1.0));
        assertThat(table.metres(0, 2)).isZero();
        assertThat(table.metresFromRoad(0)).isCloseTo(11, within(1.0));
        try (RoadPaths paths = RoadPaths.open(map)) {
            assertThat(paths.between(WEST, EAST)).allMatch(bend -> bend.lat() < 0.001);
            assertThat(paths.between(EAST, WEST))
                    .startsWith(EAST)
                    .endsWith(WEST)
                    .hasSize(8);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"k='hgv' v='no'", "k='maxweight' v='3.5'", "k='maxheight' v='2.8'"})
    void keepsOffRoadsClosedToTrucks(String tag) throws IOException {
        RoadTable table = new OsmRoads(block("<tag " + tag + "/>", ""))
                .measure(List.of(new GeoPosition(0.001, 10), new GeoPosition(0.001, 10.01)));
        assertThat(table.metres(0, 1)).isCloseTo(2.8 * SIDE_METRES, within(2.0));
    }

    @Test
    void obeysATurnRestriction() throws IOException {
        Path map = block("", """
                <relation id="1">
                  <member type="way" ref="1" role="from"/><member type="node" ref="2" role="via"/>
                  <member type="way" ref="2" role="to"/>
                  <tag k="type" v="restriction"/><tag k="restriction" v="no_left_turn"/>
                </relation>
                """);
        RoadTable table = new OsmRoads(map).measure(List.of(EAST, new GeoPosition(0.001, 10.01)));
        assertThat(table.metres(1, 0)).isCloseTo(0.3 * SIDE_METRES, within(2.0));
        assertThat(table.metres(0, 1)).isCloseTo(3.7 * SIDE_METRES, within(2.0));
    }

    @Test
    void aPlaceOffTheMapHasNoRoad() throws IOException {
        Path map = block("", "");
        GeoPosition away = new GeoPosition(1, 11);
        RoadTable table = new OsmRoads(map).measure(List.of(WEST, away));
        assertThat(List.of(table.metres(0, 1), table.seconds(1, 0), table.metresFromRoad(1)))
                .containsOnly(Double.POSITIVE_INFINITY);
        try (RoadPaths paths = RoadPaths.open(map)) {
            assertThat(paths.between(WEST, away)).containsExactly(WEST, away);
        }
        assertThatThrownBy(() -> new OsmRoads(map).measure(List.of(away))).hasMessageContaining("longitude 10.000 to");
    }

    @Test
    void refusesAFileThatIsNoMap() throws IOException {
        Path file = Files.writeString(folder.resolve("town.osm.pbf"), "<html>Not found</html>");
        assertThatThrownBy(() -> RoadPaths.open(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("town.osm.pbf: no roads could be read");
    }
}
