package org.binroute.importer.streets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.binroute.roads.Town.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.importer.fleet.Fleet;
import org.binroute.importer.value.Notes;
import org.binroute.io.yaml.YamlNode;
import org.binroute.model.GeoPosition;
import org.binroute.roads.OsmRoads;
import org.binroute.roads.Town;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** High Street runs east for 900 m, with side streets to the north at 300 and 600 m. */
class StreetMapTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private Town town;

    @BeforeEach
    void layOut() {
        town = new Town(folder)
                .node(1, 0, 0, "")
                .node(2, 300, 0, "")
                .node(3, 450, 0, "")
                .node(4, 600, 0, "");
        town.node(5, 900, 0, "").node(6, 300, 200, "").node(7, 600, 200, "").node(8, 450, -80, "");
        town.way(1, "name=High Street", 1, 2, 3).way(2, "name=High Street", 3, 4, 5);
        town.way(3, "name=Carrer de la Unió", 2, 6).way(4, "name=Mühlstraße", 4, 7);
        town.way(5, "name=Manor Drive|access=private", 3, 8);
    }

    private Fleet fleet() throws IOException {
        String text = "depots: {id: yard, at: " + Town.yaml(0, 0) + "}\ntrucks: {capacity: 9}";
        return Fleet.read(YamlNode.read(Files.writeString(folder.resolve("fleet.yaml"), text)), YamlNode::path, null);
    }

    private StreetMap map() throws IOException {
        return StreetMap.of(new OsmRoads(town.map()), fleet(), List.of(), new Notes(fact -> {}, warnings::add));
    }

    private static List<String> told(List<Block> blocks) {
        return blocks.stream()
                .map(block -> block.street() + " " + Math.round(block.metres()))
                .toList();
    }

    private static List<GeoPosition> line(double... metres) {
        return IntStream.range(0, metres.length / 2)
                .mapToObj(bend -> at(metres[2 * bend], metres[2 * bend + 1]))
                .toList();
    }

    private static Geometry area(double... metres) {
        return new GeometryFactory()
                .createPolygon(line(metres).stream()
                        .map(at -> new Coordinate(at.lon(), at.lat()))
                        .toArray(Coordinate[]::new));
    }

    @Test
    void aBlockRunsFromJunctionToJunctionHoweverItIsMapped() throws IOException {
        assertThat(told(map().named("High Street")))
                .containsExactly("High Street 300", "High Street 300", "High Street 300");
    }

    @Test
    void aBlockEndsAtABarrier() throws IOException {
        town.node(9, 300, 300, "barrier=bollard").node(10, 600, 300, "").way(6, "name=Loop", 6, 9, 10, 7);
        assertThat(told(map().named("Loop"))).containsExactly("Loop 100", "Loop 400");
    }

    @ParameterizedTest
    @CsvSource({
        "HIGH ST., High Street",
        "C/ Unio, Carrer de la Unió",
        "Muehlstr., Mühlstraße",
        "Mühl Strasse, Mühlstraße",
        "High Road, ''",
        "'', ''"
    })
    void findsANameAsPeopleWriteIt(String written, String found) throws IOException {
        assertThat(map().named(written).stream().map(Block::street).findFirst().orElse(""))
                .isEqualTo(found);
    }

    @Test
    void guessesAtNoNameThatIsShortForTwo() throws IOException {
        town.node(9, 300, 300, "").way(6, "name=Carrer Unió", 6, 9);
        assertThat(map().named("C. Unió")).isEmpty();
        assertThat(told(map().named("carrer unio"))).containsExactly("Carrer Unió 100");
        assertThat(map().similar("Hihg Street")).contains("High Street");
        assertThat(map().similar("Total")).isEmpty();
        assertThat(map().similar("Manor Drive")).isEmpty();
    }

    @Test
    void namesWhatNoTruckCanDrive() throws IOException {
        StreetMap map = map();
        assertThat(map.drivable(map.named("Manor Drive"))).isEmpty();
        assertThat(warnings).singleElement().asString().endsWith("left out: 80 m of Manor Drive");
    }

    @Test
    void aShutStreetDoesNotGiveWayToItsNamesake() throws IOException {
        town.node(9, 4000, 0, "").node(10, 4300, 0, "").way(6, "", 5, 9).way(7, "name=Manor Drive", 9, 10);
        NamedStreets names = new NamedStreets(map(), List.of("High Street", "Manor Drive"), List.of(), Notes.NONE);
        assertThat(names.blocks("Manor Drive")).isEmpty();
    }

    @Test
    void tellsAHouseNumberFromAStreetsOwn() throws IOException {
        town.node(9, 300, 300, "").way(6, "name=Saint-Jean 23", 6, 9);
        List<String> listed = List.of("Saint-Jean 23", "4 Saint-Jean 23", "4 bis High St", "High St 1-9");
        NamedStreets names = new NamedStreets(map(), listed, List.of(), Notes.NONE);
        assertThat(listed).noneMatch(name -> names.blocks(name).isEmpty());
        assertThat(listed).map(names::isAddress).containsExactly(false, true, true, false);
    }

    @Test
    void followsALineThatIsDrawnBesideTheStreets() throws IOException {
        StreetMap map = map();
        assertThat(told(map.along(line(-6, 8, 607, 7, 609, 120))))
                .containsExactly("High Street 300", "High Street 300", "Mühlstraße 120");
        assertThat(map.along(line(598, -5, 302, -5))).isEqualTo(map.along(line(300, 4, 600, 4)));
        assertThat(told(map.along(line(100, 3, 200, 3)))).containsExactly("High Street 100");
        assertThat(map.along(line(150, -50, 150, 50)))
                .as("a line that only crosses")
                .isEmpty();
        assertThat(map.along(line(800, 0, 2000, 0)))
                .as("a line that is mostly elsewhere")
                .isEmpty();
        assertThat(map.along(line(100, 0, 100, 0))).isEmpty();
    }

    @Test
    void shortLinesEndToEndCollectNoStretchTwice() throws IOException {
        StreetMap map = map();
        double metres = Stream.of(line(0, 2, 15, 2), line(15, 2, 290, 2), line(290, 2, 300, 2))
                .flatMap(line -> map.along(line).stream())
                .mapToDouble(Block::metres)
                .sum();
        assertThat(metres).isBetween(299.0, 330.0);
    }

    @Test
    void takesTheStreetsOfAnAreaAsFarAsItsBorder() throws IOException {
        town.node(9, 350, 100, "").node(10, 300, 100, "").way(6, "highway=service", 6, 9, 10);
        assertThat(told(map().within(area(200, -30, 610, -30, 610, 150, 200, 150, 200, -30))))
                .containsExactly("High Street 100", "High Street 300", "Carrer de la Unió 150", "Mühlstraße 150");
    }

    @Test
    void aHouseStandsAtOneKerbOfTheStreetOfItsAddress() throws IOException {
        StreetMap map = map();
        Pass north = map.facing(at(400, 15), "").orElseThrow();
        assertThat(north.side()).isEqualTo("north side");
        assertThat(map.facing(at(550, 20), "Nowhere Lane")).contains(north);
        assertThat(map.facing(at(445, -30), "").orElseThrow())
                .isEqualTo(new Pass(north.block(), north.kerb().opposite()));
        assertThat(map.facing(at(310, 25), "").orElseThrow().side()).isEqualTo("east side");
        assertThat(map.facing(at(310, 25), "High St")).contains(north);
        assertThat(map.facing(at(800, 150), "")).isEmpty();
    }

    @Test
    void needsAMap() {
        assertThatThrownBy(() -> StreetMap.of(null, fleet(), List.of(), Notes.NONE))
                .hasMessageContaining("--osm");
    }
}
