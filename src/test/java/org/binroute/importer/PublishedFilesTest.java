package org.binroute.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.binroute.importer.geo.Areas;
import org.binroute.importer.geo.Globe;
import org.binroute.importer.value.Notes;
import org.binroute.io.ProblemFiles;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files in the forms that towns publish. Those under {@code gis} were written by GDAL. */
class PublishedFilesTest {
    private static final GeoPosition A = new GeoPosition(49.2, 16.6);
    private static final GeoPosition B = new GeoPosition(49.21, 16.61);

    private Trial trial;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        trial = new Trial(folder);
        trial.fleet = Files.readString(sample("fleet.yaml"));
    }

    private static Path sample(String name) {
        try {
            return Path.of(
                    PublishedFilesTest.class.getResource("/import/" + name).toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/import/expected.csv", numLinesToSkip = 1)
    void givesTheRightPoints(
            String file, @Nullable String flag, int points, double lat, double lon, @Nullable String fields)
            throws IOException {
        if (flag != null && flag.startsWith("--epsg")) {
            trial.epsg = Integer.valueOf(flag.substring("--epsg ".length()));
        } else if (flag != null) {
            trial.where.add(flag.substring("--where ".length()));
        }
        Problem problem = trial.read(sample(file));

        assertThat(problem.points()).hasSize(points);
        assertThat(Globe.metres(Globe.of(problem.points().get(0)), new GeoPosition(lat, lon)))
                .isLessThan(2);
        Path written = trial.write("problem.json", "");
        ProblemFiles.write(problem, written);
        JsonNode first = new ObjectMapper().readTree(written.toFile()).at("/points/0");
        new ObjectMapper()
                .readTree(fields == null ? "{}" : fields)
                .forEachEntry((name, value) -> assertThat(first.get(name)).isEqualTo(value));
    }

    @ParameterizedTest
    @CsvSource({
        "bins.geojson,",
        "krovak.shp.zip,",
        "old-datum.shp.zip,",
        "bins.kml,",
        "bins.kmz,",
        "layers.gpkg.zip, bins"
    })
    void everyFormatGivesTheSameProblem(String file, @Nullable String layer) {
        trial.sheet = layer;
        trial.columns.put("id", "code");
        trial.fleet += "washing: {waterPerWash: 1}";
        List<Point> points = trial.read(sample("gis/" + file)).points();

        assertThat(points)
                .map(point -> point.id() + " " + point.name().orElseThrow() + " " + point.waste(0) + " "
                        + point.serviceTime() + " " + point.mustWash())
                .containsExactly("a Příčná 1 1200.5 3.0 true", "b Náměstí 2 0.0 4.0 false");
        assertThat(Globe.metres(Globe.of(points.get(0)), A)).isLessThan(10);
        assertThat(Globe.metres(Globe.of(points.get(1)), B)).isLessThan(10);
    }

    @Test
    void asksWhichLayer() {
        assertThatThrownBy(() -> trial.read(sample("gis/layers.gpkg.zip"))).hasMessageEndingWith("--layer: area, bins");
    }

    @ParameterizedTest
    @ValueSource(strings = {"area.geojson", "area.shp.zip", "area.kmz"})
    void anAreaKeepsItsHole(String file) {
        assertThat(Areas.read(sample("gis/" + file))).accepts(A).rejects(B);
    }

    @Test
    void aLineAmongAreasIsPassedOverWithAWarning() {
        Path file = trial.write("area.geojson", """
                {"features": [{"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[16, 49], [17, 50]]}},
                  {"type": "Feature", "geometry": {"type": "GeometryCollection", "geometries": [
                    {"type": "Polygon", "coordinates": [[[16, 49], [16.605, 49], [16.605, 50], [16, 49]]]}]}}]}
                """);
        assertThat(Areas.read(file, new Notes(trial.facts::add, trial.warnings::add)))
                .accepts(A)
                .rejects(B);
        assertThat(trial.warnings).singleElement().asString().endsWith("not a polygon: feature 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shp", "dbf"})
    void aShapefileThatIsCutShortIsRefused(String damaged) throws IOException {
        for (String part : List.of("shp", "dbf", "prj")) {
            byte[] bytes = Files.readAllBytes(sample("layer." + part));
            Files.write(
                    trial.write("layer." + part, ""),
                    Arrays.copyOf(bytes, bytes.length - (part.equals(damaged) ? 28 : 0)));
        }
        assertThatThrownBy(() -> trial.read(trial.write("none", "").resolveSibling("layer.shp")))
                .hasMessageContainingAll("layer." + damaged, "cut short");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shp", "gpkg", "kml", "kmz", "zip", "osm"})
    void aFileOfAnotherKindIsRefusedByName(String extension) {
        assertThatThrownBy(() -> trial.read(trial.write("bins." + extension, "id,lat,lon\n".repeat(20))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("bins." + extension);
    }

    @Test
    void readsFieldsThatArcGisPutsInADescription() {
        Problem problem = trial.read(trial.write("bins.kml", """
                <kml><Placemark><description><![CDATA[<table><tr bgcolor="#D4E4F3">
                <td>AMOUNT</td> <td>240</td></tr></table>]]></description>
                <Point><coordinates>16.6, 49.2</coordinates></Point></Placemark></kml>
                """));
        assertThat(Trial.waste(problem)).containsExactly(new double[] {240});
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "bins.osm# <osm><node id='1' lat='49.2' lon='16.6'><tag k='amenity' v='recycling'/><tag k='recycling:glass' v='yes'/>"
                        + "<tag k='recycling:glass_bottles' v='yes'/><tag k='recycling:cans' v='no'/></node><node id='7' lat='49.21' lon='16.61'/>"
                        + "<way id='2'><nd ref='7'/><tag k='amenity' v='recycling'/><tag k='recycling:green_waste' v='only'/></way></osm>",
                "bins.json# {\"elements\": [{\"type\": \"node\", \"id\": 1, \"lat\": 49.2, \"lon\": 16.6, \"tags\": {\"recycling:glass\": \"yes\"}},"
                        + " {\"type\": \"way\", \"id\": 2, \"center\": {\"lat\": 49.21, \"lon\": 16.61}, \"tags\": {\"recycling:green_waste\": \"yes\"}}]}"
            })
    void readsOpenStreetMapExports(String name, String text) {
        Problem problem = trial.read(trial.write(name, text));
        assertThat(problem.wasteTypes()).containsExactly("glass", "green_waste");
        assertThat(Trial.waste(problem)).containsExactly(new double[] {100, 0}, new double[] {0, 100});
        assertThat(problem.points()).map(Globe::of).containsExactly(A, B);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, Müllerstraße / Rue de l'Église / Plaça Sant Andreu",
        "windows-1252, Søndergade / Åboulevarden / Nørre Allé",
        "windows-1252, Rua São João / Praça / 1º andar",
        "windows-1252, Ñuñoa / Größe / Città / Tromsø",
        "windows-1250, Łódź / Świętokrzyska / Żeromskiego",
        "windows-1250, Příčná / Náměstí Míru",
        "windows-1250, Petőfi út / Kőbánya / Fűzfa",
        "ISO-8859-2, Śląska / Źródlana",
        "windows-1254, İstiklal / Şişli / Çağlayan",
        "windows-1257, Šiaulių gatvė / Ąžuolų",
        "IBM850, Müllerstraße / Köln",
        "x-MacRoman, Place de l'Opéra / Rue de l'Église / Allée des Chênes / Avenue de la République",
        "windows-1251, улица Ленина / проспект Мира / Садовая улица",
        "windows-1253, Οδός Ερμού / Πλατεία Συντάγματος / Λεωφόρος Αλεξάνδρας",
        "windows-31j, 東京都港区の公園 / ごみステーション / さくら通り",
        "GBK, 北京市朝阳区建国路 / 上海市人民大道 / 中山路",
        "x-windows-950, 臺北市中正區重慶南路 / 中山北路一段 / 大安公園",
        "x-windows-949, 서울특별시 중구 세종대로 / 의류수거함"
    })
    void findsTheCodePage(String encoding, String name) throws IOException {
        Path file =
                Files.write(trial.write("bins.csv", ""), ("name,lat,lon\n" + name + ",49.2,16.6").getBytes(encoding));
        assertThat(trial.read(file).points().get(0).name()).contains(name);
        assertThat(trial.warnings.get(0)).contains("not Unicode, so read as ");
    }
}
