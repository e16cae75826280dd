package org.binroute.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.binroute.importer.geo.Globe;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Downloads: those that are only a part, and those whose rows lie deep within. */
class WholeFilesTest {
    private Trial trial;

    @BeforeEach
    void start(@TempDir Path folder) {
        trial = new Trial(folder);
    }

    private static final String ROWS = "[{'lat': 48.2, 'lon': 16.3}, {'lat': 48.21, 'lon': 16.3}]";
    private static final String PLACEMARK =
            "<Placemark><Point><coordinates>16.3,48.2</coordinates></Point></Placemark>";

    private Problem json(String text) {
        return trial.read(trial.write("bins.json", text.replace("ROWS", ROWS).replace('\'', '"')));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'exceededTransferLimit': true, 'features': ROWS}",
                "{'features': ROWS, 'properties': {'exceededTransferLimit': true}}",
                "{'features': ROWS, 'numberMatched': 3, 'numberReturned': 2}",
                "{'features': ROWS, 'totalFeatures': 2500}",
                "{'features': ROWS, 'numberMatched': 'unknown', 'links': [{'rel': 'next', 'href': '?offset=2'}]}",
                "{'total_count': 2500, 'results': ROWS}",
                "{'nhits': 2500, 'records': ROWS}",
                "{'result': {'fields': [{'id': 'lat'}], 'records': ROWS, 'limit': 2, 'total': 9}}",
                "{'count': 9, 'next': null, 'previous': '?page=4', 'results': ROWS}",
                "{'count': 2, 'next': '?page=2', 'results': ROWS}",
                "{'data': ROWS, 'meta': {'page': 1, 'total_pages': 3}}",
                "{'value': ROWS, '@odata.nextLink': '?$skip=2'}",
                "{'data': ROWS, 'has_more': true}",
                "{'elements': ROWS, 'remark': 'runtime error: Query timed out'}",
                "{'elements': [], 'remark': 'runtime error: Query ran out of memory'}"
            })
    void refusesOnePageOfSeveral(String text) {
        assertThatThrownBy(() -> json(text)).hasMessageContainingAll("bins.json", "only a part");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'exceededTransferLimit': false, 'features': ROWS}",
                "{'features': ROWS, 'numberMatched': 2, 'links': [{'rel': 'self', 'href': 'items'}]}",
                "{'result': {'fields': [{'id': 'lat'}], 'records': ROWS, '_links': {'next': '?offset=100'}, 'total': 2}}",
                "{'count': 2, 'next': null, 'previous': null, 'results': ROWS}",
                "// By hand\n[{'lat': 48.2, 'lon': 16.3, 'volume': NaN}, {'lat': 48.21, 'lon': 16.3, 'volume': 1000},]",
                "{'total': 2200, 'bins': ROWS}",
                "{'elements': ROWS, 'remark': 'runtime remark: Timeout is 25'}",
                "{'lat': 48.2, 'lon': 16.3}\n{'lat': 48.21, 'lon': 16.3}\n",
                "[{'RouteId': 7, 'Stops': ROWS}, {'RouteId': 8, 'Stops': []}]",
                "{'days': [{'routes': [{'depot': {'lat': 48, 'lon': 16}, 'capacity': 9000, 'stops': ROWS}]}]}",
                "{'elements': [{'lat': 48.2, 'lon': 16.3, 'tags': {}}, {'lat': 48.3, 'lon': 16.3},"
                        + " {'center': {'lat': 48.21, 'lon': 16.3}, 'tags': {}}]}"
            })
    void readsAWholeListWhereverItLies(String text) {
        assertThat(Trial.waste(json(text))).containsExactly(new double[] {1000}, new double[] {1000});
    }

    @Test
    void stopsTakeTheirRoundFromAroundThem() {
        Importer.Result result =
                trial.today(("[{'id': 'North', 'stops': " + ROWS + "}, {'id': 'South', 'stops': " + ROWS + "}]")
                        .replace('\'', '"'));
        assertThat(result.today().orElseThrow().routes())
                .map(route -> route.stops().size())
                .containsExactly(2, 2);
    }

    @Test
    void takesTheCoordinateSystemThatArcGisNames() {
        Problem problem = json("{'spatialReference': {'wkid': 102100, 'latestWkid': 3857},"
                + " 'features': [{'attributes': {'amount': 240}, 'geometry': {'x': 1814507.7, 'y': 6140192.5}}]}");
        assertThat(Globe.metres(Globe.of(problem.points().get(0)), new GeoPosition(48.2, 16.3)))
                .isLessThan(2);
    }

    @Test
    void asksWhichOfSeveralLists() {
        String text = "{'depots': [{'lat': 48, 'lon': 16}], 'bins': ROWS}";
        assertThatThrownBy(() -> json(text)).hasMessageEndingWith("--layer: depots, bins");
        trial.sheet = "bins";
        assertThat(json(text).points()).hasSize(2);
    }

    private static String kml(String... links) {
        return "<kml>" + PLACEMARK
                + String.join(
                        "",
                        List.of(links).stream()
                                .map(link -> "<NetworkLink><Link><href>" + link + "</href></Link></NetworkLink>")
                                .toList())
                + "</kml>";
    }

    @Test
    void refusesAMapThatLinksToMore() throws IOException {
        assertThatThrownBy(() -> trial.read(trial.write("bins.kml", kml("south.kml"))))
                .hasMessageContainingAll("only a part", "south.kml");
        Path half =
                trial.zip("half.kmz", Map.of("doc.kml", kml("a.kml", "b.kml").replace(PLACEMARK, ""), "a.kml", kml()));
        assertThatThrownBy(() -> trial.read(half)).hasMessageContainingAll("only a part", "b.kml");
        Path whole = trial.zip("whole.kmz", Map.of("doc.kml", kml("a.kml"), "a.kml", kml()));
        assertThatThrownBy(() -> trial.read(whole)).hasMessageContaining("--layer");
        trial.sheet = "doc";
        assertThat(trial.read(whole).points()).hasSize(1);
    }

    /** JDK 25 allows 100,000 by default. */
    @Test
    void anyNumberOfCharactersMayBeEscaped() {
        String text =
                kml().replace("<Point>", "<description>" + "&lt;br&gt;".repeat(110_000) + "</description><Point>");
        assertThat(trial.read(trial.write("bins.kml", text)).points()).hasSize(1);
    }

    @Test
    void passesOverWhatAnEditorHasDeletedAndRefusesAQueryThatTimedOut() {
        String node = "<node id='%d' %s lat='48.2' lon='16.3'><tag k='amenity' v='waste_basket'/></node>";
        String nodes = node.formatted(-1, "action='modify'")
                + node.formatted(2, "action='delete'")
                + node.formatted(3, "visible='false'");
        assertThat(trial.read(trial.write("bins.osm", "<osm>" + nodes + "</osm>"))
                        .points())
                .map(Point::id)
                .containsExactly("node/-1");
        Path cut = trial.write("cut.osm", "<osm>" + nodes + "<remark> runtime error: Query timed out </remark></osm>");
        assertThatThrownBy(() -> trial.read(cut)).hasMessageContainingAll("only a part", "timed out");
    }

    @Test
    void readsGzipUnlessItIsCutShort() throws IOException {
        Path file = trial.write("bins.csv.gz", "");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write("lat,lon\n48.2,16.3\n".getBytes(StandardCharsets.UTF_8));
        }
        assertThat(trial.read(file).points()).hasSize(1);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 20));
        assertThatThrownBy(() -> trial.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cannot be read");
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 20_000})
    void refusesAGeometryThatIsNestedTooDeep(int depth) {
        for (String shape : List.of(
                "GEOMETRYCOLLECTION(".repeat(depth) + "POINT(16.3 48.2)" + ")".repeat(depth),
                "010700000001000000".repeat(depth) + "0101000000" + "0".repeat(32))) {
            assertThatThrownBy(() -> trial.csv("wkt", shape)).hasMessageContainingAll("line 2", "nested deeper");
        }
    }
}
