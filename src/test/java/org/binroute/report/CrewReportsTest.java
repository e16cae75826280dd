package org.binroute.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.binroute.check.Checker;
import org.binroute.model.AsOf;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.report.measure.Comparison;
import org.binroute.report.measure.Comparison.Figure;
import org.binroute.report.page.PageData;
import org.binroute.report.page.PageExtras;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Named crews, faults and a day under way, in the formats that need no browser. */
class CrewReportsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx", "geojson", "gpx", "txt"})
    void aTruckHasThePlannersNameAndNoOther(String format) throws IOException {
        assertThat(text(NamedCrews.planned(), format, NamedCrews.today()))
                .contains("North", "South")
                .doesNotContainPattern("(?i)truck \\d");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx", "geojson", "gpx"})
    void everyFaultOfAnEditedPlanIsNamed(String format) throws IOException {
        assertThat(text(NamedCrews.edited(), format, NamedCrews.today()))
                .contains("Breaks a rule: reaches a 25 min too late", "Breaks a rule: d ", "gone", "names the day")
                .doesNotContain("claims to cost");
    }

    @Test
    void aSheetGivesTheHoursOfItsDayTheLocksAndEachFaultAtItsStop() throws IOException {
        assertThat(text(NamedCrews.edited(), "csv", NamedCrews.today()))
                .containsPattern("Mon,North,truck,1,2,a,Collect,Breaks a rule: reaches a.*06:00–06:15")
                .containsPattern("Tue,South,truck,1,2,a,Collect,,.*06:00–10:00")
                .containsPattern("Tue,South,truck,1,1,d,.*With South");
    }

    @Test
    void theComparisonGivesFuelEmissionsAndAYearInRunningCostsOnly() {
        Comparison comparison = Comparison.of(
                NamedCrews.PROBLEM,
                NamedCrews.today().plan(),
                NamedCrews.planned().report().verdict());

        assertThat(comparison.figures())
                .contains(
                        new Figure("Fuel (l)", 80, 60, 1),
                        new Figure("Emissions (kg CO2)", 240, 180, 1),
                        new Figure("Running cost", 320, 240, 2),
                        new Figure("Keep their crew (%)", 50, 50, 1));
        assertThat(comparison.yearly())
                .contains(
                        new Figure("Distance (km)", 16_000, 12_000, 0), new Figure("Running cost", 32_000, 24_000, 0));
        assertThat(comparison.whyNoSaving()).isEmpty();
    }

    @Test
    void aYearHasNoMoneyWhereTheUserGaveNoPrices() {
        Problem problem = Sample.week().problem().toBuilder()
                .cyclesPerYear(100.0)
                .longestRouteCost(0)
                .build();
        Plan plan = Plan.builder("week")
                .addRoute(Sample.week().plan().routes().get(0))
                .build();

        assertThat(Comparison.of(problem, plan, Checker.check(problem, plan)).yearly())
                .extracting(Figure::name)
                .containsExactly("Hours", "Distance (km)");
    }

    @Test
    void theWorkbookKeepsOwnershipApartAndShowsNoSavingForLessWork() throws IOException {
        assertThat(text(NamedCrews.planned(), "xlsx", NamedCrews.today()))
                .contains("120|240\n", "Ownership, apart from the running cost|1000", "keep their crew (%)|50")
                .contains("Running cost|32000|24000|-8000");
        assertThat(text(NamedCrews.edited(), "xlsx", NamedCrews.today()))
                .contains("lower figures are no saving", "In a year")
                .doesNotContain("|-");
    }

    @Test
    void eachCrewOfTheDayGetsASlip() throws IOException {
        assertThat(text(NamedCrews.underWay(), "txt", NamedCrews.planned())).isEqualTo("""
                Changes for the crews as of Mon 06:35

                Mon · North
                  Collect nothing more after the present stop.
                  Leave to South: c (old stop 3).
                  Finish at 07:08 instead of 07:30.
                  Follow the new sheet from b (stop 2, 06:38).

                Mon · South
                  Take over from North: c (stop 2, 07:00).
                  Finish at 07:40 instead of 06:30.
                  Follow the new sheet from c (stop 2, 07:00).
                """);
    }

    @Test
    void aSlipGivesConsecutiveStopsByTheirEndsAndSaysWhenNothingChanges() throws IOException {
        Problem problem = Sample.grid(8).problem();

        assertThat(text(Sample.inOrder(problem, 8), "txt", Sample.inOrder(problem, 4)))
                .contains("Take over from truck 2: p4 to p7 (stops 5–8, 5).")
                .endsWith("truck 2\n  This truck does not go out.\n  Leave to truck 1: p4 to p7 (old stops 1–4).\n");
        assertThat(text(NamedCrews.planned(), "txt", NamedCrews.today())).endsWith("Tue · South\n  No change.\n");
    }

    @Test
    void sheetsStartAtThePresentStopAndThePastIsListed() throws IOException {
        Sample day = NamedCrews.underWay();

        assertThat(text(day, "csv", NamedCrews.planned()).lines().skip(1).map(row -> row.split(",")[5]))
                .containsExactly("b", "yard", "c", "yard", "yard", "d", "a", "yard");
        assertThat(text(day, "xlsx", NamedCrews.planned()))
                .contains(
                        "Mon · North|reaches a 3 min too late (this has already happened)",
                        "Leave to South: c (old stop 3).")
                .doesNotContain("In a year");
        assertThat(text(day, "geojson", NamedCrews.planned()))
                .contains("\"done\":true", "Broke a rule: reaches a 3 min too late", "then out again");
    }

    @Test
    void aTruckThatBrokeDownBeforeItLeftGetsASlipAndNoSheet() throws IOException {
        Sample before = NamedCrews.planned();
        List<Route> routes = new ArrayList<>(before.plan().routes());
        routes.set(0, new Route("truck", 360, List.of(), "Mon", 1, true, true));
        Sample after = new Sample(
                before.problem(),
                before.plan().toBuilder()
                        .routes(routes)
                        .asOf(new AsOf(300, "Mon"))
                        .build());

        assertThat(text(after, "txt", before)).contains("stays at yard.\n  Leave out: a to c (old stops 1–3).\n\n");
        assertThat(text(after, "csv", before)).doesNotContain("Mon,North");
    }

    @Test
    void locksDoNotBindTodaysRounds() {
        Plan today = NamedCrews.edited().plan();

        assertThat(Comparison.of(
                                NamedCrews.PROBLEM,
                                today,
                                NamedCrews.planned().report().verdict())
                        .brokenRules())
                .contains("time-window")
                .noneMatch(rule -> rule.startsWith("lock"));
    }

    @Test
    void slipsNeedThePlanBefore() {
        Reports reports = Reports.prepare(NamedCrews.PROBLEM, List.of(folder.resolve("slips.txt")));

        assertThatThrownBy(() -> reports.beside(null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the plan that they had before");
    }

    @Test
    void thePagesDataAfterAnEditRefersToTheRoutesThatStayed() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PageData.writeSince(NamedCrews.today().report(), NamedCrews.planned().report(), PageExtras.NONE, out);

        assertThat(out.toString(StandardCharsets.UTF_8))
                .containsOnlyOnce("\"same\"")
                .contains("\"same\":2}")
                .doesNotContain("streets", "navigation", "evenness");
    }

    /** A workbook comes as a line for each row, with bars between the cells that hold something. */
    private String text(Sample sample, String format, Sample earlier) throws IOException {
        Path file = sample.writeTo(folder.resolve("report." + format), reports -> reports.beside(earlier.plan()));
        if (!format.equals("xlsx")) {
            return Files.readString(file);
        }
        StringJoiner text = new StringJoiner("\n");
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            for (Sheet sheet : book.getSheets().toList()) {
                text.add(sheet.getName());
                for (Row row : sheet.read()) {
                    text.add(row.stream()
                            .filter(Objects::nonNull)
                            .map(Cell::getText)
                            .filter(cell -> !cell.isEmpty())
                            .collect(Collectors.joining("|")));
                }
            }
        }
        return text.toString();
    }
}
