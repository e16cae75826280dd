package org.binroute.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.binroute.importer.geo.Globe;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.TimeWindow;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    private static final String CLEAN =
            "id,name,lat,lon,paper\na,Müllerstraße,48.21,16.31,1200.5\nb,Café,48.22,16.32,30\n";

    private Trial trial;

    @BeforeEach
    void start(@TempDir Path folder) {
        trial = new Trial(folder);
    }

    private static void assertSameAsClean(Problem problem) {
        assertThat(problem.wasteTypes()).containsExactly("paper");
        assertThat(problem.points())
                .map(point -> point.id() + " " + point.name().orElseThrow() + " " + point.waste(0))
                .containsExactly("a Müllerstraße 1200.5", "b Café 30.0");
        assertThat(problem.points())
                .map(Globe::of)
                .containsExactly(new GeoPosition(48.21, 16.31), new GeoPosition(48.22, 16.32));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void readsAnyEncoding(String encoding) throws IOException {
        assertSameAsClean(trial.read(Files.write(trial.write("bins.csv", ""), CLEAN.getBytes(encoding))));
    }

    @Test
    void takesTheEncodingItIsGiven() throws IOException {
        trial.encoding = Charset.forName("windows-1250");
        Path file = Files.writeString(trial.write("bins.csv", ""), "name,lat,lon\nŁódź,48.2,16.3", trial.encoding);
        assertThat(trial.read(file).points().get(0).name()).contains("Łódź");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ID;NAME;LAT;LON;PAPER\r\na;Müllerstraße;48,21;16,31;1.200,5\r\nb;Café;48,22;16,32;30\r\n",
                "id\tname\tlat\tlon\tpaper\na\tMüllerstraße\t48.21\t16.31\t1 200,5\nb\tCafé\t48.22\t16.32\t３０",
                "sep=|\nid|name|lat|lon|paper\na|Müllerstraße|48.21|16.31|1,200.5\nb|Café|48.22|16.32|30",
                "Bins, all districts\nPrinted:,today\n\nid,name,lat,lon,paper,,\n,,,\na , \"Müllerstraße\",48.21,16.31,1200.5\n"
                        + "id,name,lat,lon,paper,,\nb,Café,48.22,16.32,30\n\n",
                "Id;Name;Latitude (deg);Longitude (deg);Paper (l)\na;Müllerstraße;48.21;16,31;1200.5 l\nb;Café;48.22;16,32;30 l",
                "[{\"id\":\"a\",\"name\":\"Müllerstraße\",\"at\":{\"lat\":48.21,\"lon\":16.31},\"paper\":1200.5},"
                        + "{\"paper\":\"30\",\"id\":\"b\",\"name\":\"Café\",\"at\":{\"lat\":48.22,\"lon\":16.32}}]",
                "{\"features\":[{\"type\":\"Feature\",\"id\":\"a\",\"properties\":{\"name\":\"Müllerstraße\",\"paper\":1200.5},"
                        + "\"geometry\":{\"type\":\"Point\",\"coordinates\":[16.31,48.21]}},"
                        + "{\"type\":\"Feature\",\"id\":\"b\",\"properties\":{\"name\":\"Café\",\"paper\":30},"
                        + "\"geometry\":{\"type\":\"MultiPoint\",\"coordinates\":[[16.32,48.22,170]]}}]}"
            })
    void filesAsPeopleSaveThemGiveTheSameProblem(String text) {
        assertSameAsClean(trial.csv(text));
    }

    @Test
    void readsTheSheetThatListsPlacesAsItsCellsAreShown() throws IOException {
        Path file = workbook("Notes", "Bins");
        Point point = trial.read(file).points().get(0);
        assertThat(point.id()).isEqualTo("007");
        assertThat(point.waste(0)).isEqualTo(1.125 * 0.5);
        assertThat(point.timeWindows()).containsExactly(new TimeWindow(360, 720));
    }

    @Test
    void asksWhichSheetWhenSeveralListPlaces() throws IOException {
        Path file = workbook("Bins north", "Bins south");
        assertThatThrownBy(() -> trial.read(file)).hasMessageContaining("--sheet: Bins north, Bins south");
        trial.sheet = "bins SOUTH";
        assertThat(trial.read(file).points()).hasSize(1);
    }

    private Path workbook(String... sheets) throws IOException {
        Path file = trial.write("bins.xlsx", "");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            for (String name : sheets) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(0, 0, "A title");
                List<String> headings = List.of("id", "lat", "lon", "volume", "fill", "open", "close");
                double[] values = {7, 48.2, 16.3, 1.125, 0.5, 0.25, 0.5};
                String[] formats = {"000", "0.00", "0.00", "0.00", "0%", "hh:mm", "h:mm"};
                for (int column = 0; name.startsWith("Bins") && column < values.length; column++) {
                    sheet.value(2, column + 1, headings.get(column));
                    sheet.value(4, column + 1, values[column]);
                    sheet.style(4, column + 1).format(formats[column]).set();
                }
            }
        }
        return file;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "hh\"h\"mm",
                "h\\.mm\\.ss",
                "[mm]",
                "[ss]",
                "mm:ss",
                "[$-F400]h:mm:ss\\ AM/PM",
                "[h]:mm;@",
                "m\" min \"s\" s\""
            })
    void readsATimeInAnyFormat(String format) throws IOException {
        assertThat(serviceTime(5.0 / 1440, format)).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {"General", "0\" mins\"", "0.0\\ \\h", "[Red]0.00", "0.00E+00", "[$-409]0"})
    void takesNoOtherNumberForATime(String format) throws IOException {
        assertThat(serviceTime(5, format)).isEqualTo(5);
    }

    @Test
    void aDateKeepsItsTimeOfDay() throws IOException {
        Path file = trial.write("bins.xlsx", "");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("bins");
            sheet.value(0, 0, "position");
            sheet.value(0, 1, "note");
            sheet.value(1, 0, "48.2, 16.3");
            sheet.value(1, 1, LocalDateTime.of(2025, 3, 4, 6, 40, 10));
            sheet.style(1, 1).format("dd.mm.yyyy hh:mm").set();
        }
        assertThat(trial.read(file).points().get(0).note()).contains("2025-03-04 06:40:10");
    }

    private double serviceTime(double value, String format) throws IOException {
        Path file = trial.write("bins.xlsx", "");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("bins");
            sheet.value(0, 0, "position");
            sheet.value(0, 1, "service time");
            sheet.value(1, 0, "48.2, 16.3");
            sheet.value(1, 1, value);
            sheet.style(1, 1).format(format).set();
        }
        return trial.read(file).points().get(0).serviceTime();
    }

    @ParameterizedTest
    @CsvSource({"days=Mon, a b c d", "days!=Mon, e f", "days=Thursday, a c d f", "days=Mon-Tue, a b c d e"})
    void findsAValueInACellThatListsSeveral(String condition, String kept) {
        trial.where.add(condition);
        Problem problem = trial.csv(
                "id;lat;lon;days",
                "a;48;16;Mon,Thu",
                "b;48;16;Monday",
                "c;48;16;Sun-Fri",
                "d;48;16;Mon & Thurs",
                "e;48;16;Tue/Fri",
                "f;48;16;Thu");
        assertThat(problem.points()).map(Point::id).containsExactly(kept.split(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total,,,27", ",Summe:,,27", "Grand total,,,", ",,,27", "Total,96.41,32.6,27"})
    void namesATotalsRow(String last) {
        Problem problem = trial.csv("name,lat,lon,paper", "Total,48.2,16.3,12", "Shell,48.21,16.3,15", last);
        assertThat(problem.points()).map(point -> point.bins()[0]).containsExactly(12, 15);
        assertThat(trial.warnings).anyMatch(warning -> warning.endsWith("line 4 is a totals row, and is left out"));
    }

    @Test
    void filtersRows() {
        trial.where.addAll(List.of("District=1,north", "state!=gone"));
        Problem problem = trial.csv(
                "id,lat,lon,district,state", "a,48,16,1,", "b,48,16,2,", "c,48,16,North,ok", "d,48,16,1,Gone");
        assertThat(problem.points()).map(Point::id).containsExactly("a", "c");
        assertThat(trial.facts).contains("  District=1,north keeps 3 and leaves out 1");
    }

    @Test
    void dropsABadRowOnlyWhenToldToAndThenSaysSo() {
        String[] lines = {"name,lat,lon", "\"two\nlines\",48.2,16.3", "", "Lost,,"};
        assertThatThrownBy(() -> trial.csv(lines))
                .hasMessageContainingAll("bins.csv, line 5: column \"lat\"", "found nothing", "--skip-bad-rows");
        trial.skipBadRows = true;
        assertThat(trial.csv(lines).points()).hasSize(1);
        assertThat(trial.warnings).singleElement().asString().contains("line 5 is left out");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "''# the file is empty",
                "lat,lon# there are no rows",
                "lat,lon/48,2,16,3# line 2: 4 cells under a header of 2",
                "name,lat,lon/\"open,48.2,16.3# line 2: a quoted cell is not closed",
                "north,east/48.2,16.3# --column lat=HEADING",
                "lat,lat,lon/48.2,48.3,16.3# could be the lat",
                "id,lat,lon/a,48.2,16.3/a,48.3,16.3# line 3: the id \"a\" is also on line 2",
                "[{\"lat\": 48.2,,}]# line 1, column",
                "[{\"lat\": 48.2, \"lon\": 16.3}, 7]# item 2: expected an object"
            })
    void namesThePlaceAndCauseOfAFault(String lines, String message) {
        assertThatThrownBy(() -> trial.csv(lines.split("/", -1)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("bins.csv", message);
    }

    @Test
    void refusesAFileThatIsNoWorkbook() {
        assertThatThrownBy(() -> trial.read(trial.write("bins.xlsx", CLEAN)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not a readable XLSX workbook");
    }
}
