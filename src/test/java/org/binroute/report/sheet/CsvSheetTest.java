package org.binroute.report.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.binroute.report.Sample;
import org.binroute.report.text.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvSheetTest {
    @TempDir
    Path folder;

    @Test
    void hasARowForEachStopWithTheStreetRules() throws IOException {
        List<String> lines = text(Sample.streets()).lines().toList();

        assertThat(lines).hasSize(1 + 10 + 4);
        assertThat(lines.get(0))
                .isEqualTo("Truck,Vehicle type,Trip,Stop,Id,Name,Task,Distance (km),Arrive,Start,Leave,Open,"
                        + "Load of paper,Load of glass,Weight,Water,Latitude,Longitude,Navigate to");
        assertThat(lines.get(2))
                .isEqualTo("big 1,big,1,1,p1,Rue de l'Église,\"Collect, wash, compact paper\",10,06:10,06:20,06:28,"
                        + "06:20–06:40,4,1,26,10,45,7.1,\"https://www.google.com/maps/dir/?api=1&travelmode=driving"
                        + "&destination=45,7.22&waypoints=45,7.1%7C45,7.12%7C45,7.2\"");
        assertThat(lines.get(14))
                .isEqualTo("small 1,small,1,,north,,Back at the depot,40,07:35,07:35,,,0,0,0,0,45.2,7,");
    }

    @Test
    void leavesOutColumnsThatAProblemHasNoUseFor() throws IOException {
        assertThat(text(Sample.withoutCoordinates()).lines())
                .containsExactly(
                        "Truck,Vehicle type,Trip,Stop,Id,Task,Distance,Arrive,Leave,Load of mixed",
                        "truck 1,truck,1,,yard,Leave the depot,,0,0,0",
                        "truck 1,truck,1,1,p,Collect,3,3,3,1",
                        "truck 1,truck,1,,yard,Back at the depot,4,7,,1");
    }

    @Test
    void aWeekComesByDayAndTruckWithWhatTheDriverNeeds() throws IOException {
        List<String> lines = text(Sample.week()).lines().toList();

        assertThat(lines.get(0))
                .startsWith(
                        "Day,Truck,Vehicle type,Trip,Stop,Id,Name,Street,Side,Approach,Task,Bins,Note,Remarks,Distance (km)")
                .contains("Load of paper (l)");
        assertThat(lines.subList(1, lines.size()))
                .zipSatisfy(
                        List.of(
                                "Mon,big 1,big,1,,yard,,,,,Leave the depot,",
                                "Mon,big 1,big,1,1,a,1 Mill Lane,Mill Lane,,a east,Collect,\"2 × paper, 1 × glass\",Gate code",
                                "Mon,big 1,big,1,2,b,2 High Street,High Street,left,,Collect,,,Detour: 10 km",
                                "Mon,big 1,big,1,,barn,North barn,,,,End the day at this depot,",
                                "Mon,van 1,van,1,,yard,",
                                "Mon,van 1,van,1,1,c,,,,,Collect,,,Detour: 20 km",
                                "Tue,big 1,big,1,,yard,",
                                "Tue,big 1,big,1,1,a,1 Mill Lane,Mill Lane,,a west,",
                                "Tue,big 1,big,1,,barn,"),
                        (line, start) -> assertThat(line).startsWith(start));
    }

    @Test
    void theCalendarHasARowForEachAddress() throws IOException {
        assertThat(Files.readAllLines(Sample.week().writeTo(folder.resolve("town.calendar.csv"))))
                .endsWith(
                        "a,1 Mill Lane,Mill Lane,\"Mon, Tue\",06:10,06:10,",
                        "b,2 High Street,High Street,Mon,06:20,,",
                        "c,,,Mon,06:20,,",
                        "d,,,Not served,,,",
                        "e,,,Not served,,,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1+1", "-1+1", "@SUM(A1)", " =1+1", "\t=1+1"})
    void textThatLooksLikeAFormulaGetsAnApostropheButANegativeNumberDoesNot(String name) throws IOException {
        try (CSVParser csv = CSVParser.parse(text(Sample.named(name)), CSVFormat.RFC4180)) {
            CSVRecord row = csv.getRecords().get(2);

            assertThat(List.of(row.get(1), row.get(4), row.get(5))).containsOnly("'" + name);
            assertThat(row.toList()).containsSequence("-15.9", "-35");
        }
    }

    @Test
    void noFormulaStartsWhereASemicolonSplitsCells() {
        assertThat(Formulas.disarm("a;=1+1\n@b; c-d")).isEqualTo("a;'=1+1\n'@b; c-d");
    }

    private String text(Sample sample) throws IOException {
        String text = Files.readString(sample.writeTo(folder.resolve("sheet.csv")));
        assertThat(text.charAt(0)).as("byte-order mark").isEqualTo((char) 0xFEFF);
        return text.substring(1);
    }
}
