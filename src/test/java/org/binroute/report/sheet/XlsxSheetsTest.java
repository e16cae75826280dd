package org.binroute.report.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.binroute.io.PlanFiles;
import org.binroute.model.Plan;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.report.Sample;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XlsxSheetsTest {
    @TempDir
    Path folder;

    @Test
    void hasASummaryThePointsLeftOutAndASheetForEachDriver() throws IOException {
        try (ReadableWorkbook book = open(Sample.streets())) {
            assertThat(book.getSheets().map(Sheet::getName))
                    .containsExactly("Summary", "Not served", "big 1", "small 1");
            assertThat(texts(row(book, "Summary", 4)))
                    .startsWith("All")
                    .endsWith("4", "4", "1", "1", "1", "132", "207");
            assertThat(texts(row(book, "Not served", 2))).containsExactly("p5", "", "No truck can carry its waste");
        }
    }

    @Test
    void idsAreTextAndTimesAreFractionsOfADay() throws IOException {
        try (ReadableWorkbook book = open(Sample.streets())) {
            Row stop = row(book, "big 1", 4);

            assertThat(stop.getCell(2).asString()).isEqualTo("007");
            assertThat(stop.getCell(6).asNumber().doubleValue()).isCloseTo(6.5 / 24, within(1e-12));
        }
    }

    @Test
    void aNameIsNeverAFormulaAndCannotSpoilTheFile() throws IOException {
        try (ReadableWorkbook book = open(Sample.named("=1+1\b<&>🗑"))) {
            Cell name = row(book, "1 1 1", 3).getCell(3);

            assertThat(name.getType()).isEqualTo(CellType.STRING);
            assertThat(name.getFormula()).isNull();
            assertThat(name.asString()).isEqualTo("=1+1 <&>🗑");
        }
    }

    @Test
    void aWeekHasACalendarTodaysRoundsAndSheetsByDayAndTruck() throws IOException {
        Path file = Sample.week().writeTo(folder.resolve("week.xlsx"), reports -> reports.beside(Sample.today()));
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            assertThat(book.getSheets().map(Sheet::getName))
                    .containsExactly(
                            "Summary",
                            "Not served",
                            "Beside today",
                            "Moved",
                            "Faults today",
                            "Calendar",
                            "Mon big 1",
                            "Mon van 1",
                            "Tue big 1");
            assertThat(texts(row(book, "Summary", 2))).startsWith("Mon · big 1").endsWith("30", "40", "5");
            assertThat(texts(row(book, "Summary", 5))).contains("Skipped points", "3");
            assertThat(texts(row(book, "Summary", 6))).contains("Longest routes", "25");
            assertThat(texts(row(book, "Summary", 7))).contains("All", "108");
            assertThat(texts(row(book, "Beside today", 5))).containsExactly("Distance (km)", "80", "70");
            assertThat(book.findSheet("Beside today").orElseThrow().read())
                    .last()
                    .satisfies(note -> assertThat(note.getCellText(0)).contains("1 point fewer", "no saving"));
            assertThat(texts(row(book, "Moved", 2))).endsWith("another day", "Tue · big 1", "Mon · big 1");
            assertThat(texts(row(book, "Faults today", 2))).startsWith("pattern");
        }
    }

    @Test
    void aSavingIsShownForAPlanThatServesAsManyPoints() throws IOException {
        String rounds = Files.readString(Path.of("src/test/resources/report/week.today.json"));
        Plan today = PlanFiles.read(
                Files.writeString(folder.resolve("today.json"), rounds.replace("\"b\"", "\"c\"")),
                Sample.week().problem());
        Path file = Sample.week().writeTo(folder.resolve("week.xlsx"), reports -> reports.beside(today));
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            assertThat(texts(row(book, "Beside today", 5))).containsExactly("Distance (km)", "80", "70", "-10");
        }
    }

    @Test
    void daysThatNoSheetMayBeNamedAfterStillGiveDistinctSheets() throws IOException {
        List<String> days =
                List.of("'1/2': a day with a very long name", "1?2 a day with a very long name too", "[Fri]");
        Sample grid = Sample.grid(3);
        Plan.Builder plan = Plan.builder("grid").cost(12);
        for (int day = 0; day < days.size(); day++) {
            plan.addRoute(new Route("truck", 0, List.of(new Stop.Visit("p" + day)), days.get(day)));
        }
        try (ReadableWorkbook book =
                open(new Sample(grid.problem().toBuilder().days(days).build(), plan.build()))) {
            assertThat(book.getSheets().map(Sheet::getName))
                    .endsWith("1 2 a day with …ng name truck 1", "1 2 a day with …ame too truck 1", "Fri truck 1");
        }
    }

    private ReadableWorkbook open(Sample sample) throws IOException {
        return new ReadableWorkbook(
                sample.writeTo(folder.resolve("sheets.xlsx")).toFile());
    }

    private static Row row(ReadableWorkbook book, String sheet, int index) throws IOException {
        return book.findSheet(sheet).orElseThrow().read().get(index);
    }

    private static List<String> texts(Row row) {
        return row.stream().map(cell -> cell == null ? "" : cell.getText()).toList();
    }
}
