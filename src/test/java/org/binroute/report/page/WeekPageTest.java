package org.binroute.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.binroute.io.PlanFiles;
import org.binroute.model.Plan;
import org.binroute.report.NamedCrews;
import org.binroute.report.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeekPageTest extends PageFixture {
    @Test
    void theWeekShowsItsDaysAndEveryPartOfItsCost() {
        open(Sample.week());

        assertThat(browser.text("#totals"))
                .isEqualTo("Cost 108.00 Distance 70 km Trucks 2 Routes 3 Points served 3 of 5 Keep their crew 100.0%");
        assertThat(browser.text("#week table"))
                .endsWith("Mon 2 3 50 km 50 min 75.00 Tue 1 1 20 km 20 min 30.00 Wed – – – – –");
        assertThat(browser.text("#cost"))
                .contains("Overtime 9.3% 10.00", "Skipped points", "Longest routes 23.1% 25.00");
        assertThat(browser.text("#evenness")).contains("Spread 10 min Overlap 0.0%");
        assertThat(browser.text("#skipped")).startsWith("1 optional point skipped");
        assertThat(browser.text("#unserved")).startsWith("1 point not served");
        assertThat(browser.text("#fleet")).contains("Ends at North barn", "Ends at its last stop", "profile small");
    }

    @Test
    void theTotalsAndTheKeyFollowTheChosenDay() {
        open(Sample.week());
        assertThat(browser.text("#legend")).startsWith("Mon Tue ").doesNotContain("Wed", "Transfer");
        assertThat(browser.find("#legend .swatch").getCssValue("background-color"))
                .isEqualTo(browser.find("#week .swatch").getCssValue("background-color"));

        browser.find("#day-choice option:nth-child(3)").click();
        assertThat(browser.text("#trucks")).contains("Trucks on Tue");
        assertThat(browser.text("#totals"))
                .isEqualTo("Cost on Tue 30.00 Distance 20 km Trucks 1 Points served 1 Not served on any day 1");
        assertThat(browser.text("#unserved")).startsWith("1 point not served");
        assertThat(browser.text("#legend")).contains("Transfer drive").doesNotContain("Mon");
    }

    @ParameterizedTest
    @ValueSource(ints = {320, 360, 412})
    void onAPhoneTheSearchFieldAndTheWholeKeyHaveRoom(int width) {
        browser.open(Sample.week().writeTo(folder.resolve("plan.html")), width, 640);

        assertThat(browser.edge("#finder input", "width")).isGreaterThanOrEqualTo(130);
        assertThat(browser.evaluate("[...document.querySelectorAll('#legend .symbols > *')]"
                        + ".every((entry) => entry.getBoundingClientRect().right <= innerWidth)"))
                .isEqualTo("true");
        assertThat(browser.edge("#legend", "bottom")).isLessThanOrEqualTo(browser.edge("#panel", "top"));
        assertThat(scrollsSideways()).isFalse();
    }

    @Test
    void aDayIsPickedAndPrintedAlone() {
        open(Sample.week());
        browser.find("#day-choice option:nth-child(2)").click();
        assertThat(browser.text("#trucks")).contains("Trucks on Mon", "overtime 5 min", "van 1");

        browser.previewPrint(true);
        assertThat(browser.count(".paper")).isEqualTo(4);
        assertThat(browser.text("#printout")).contains("1 point not served", "1 optional point skipped");
        assertThat(browser.text(".driver-sheet"))
                .contains("Mon · big 1", "Type big, from yard to North barn", "Overtime 5 min", "Collected 37 l")
                .contains("1 Mill Lane · 2 × paper, 1 × glass · Approach a east Gate code 4711")
                .contains("2 High Street · paper · on the left", "stops 1–2 and the depot");
        assertThat(browser.text(".driver-sheet + .driver-sheet"))
                .contains("to its last stop", "Out 06:00–06:20")
                .doesNotContain("Break", "Back at");
    }

    @Test
    void theCalendarIsNarrowedPrintedAndLeadsToTheTruck() {
        open(Sample.week());
        browser.find("a[href='#calendar']").click();
        browser.find("#calendar input").sendKeys("mill");
        String row = "Address Mon Tue 1 Mill Lane (a) Mill Lane 06:10 big 1 06:10 big 1";
        assertThat(browser.text("#calendar table")).isEqualTo(row);

        printWith("#print");
        assertThat(browser.text("#printout table")).isEqualTo(row);
        browser.previewPrint(false);

        browser.find("#calendar td:last-child a").click();
        // One day's waste has built up since Monday.
        assertThat(browser.text("#truck")).contains("Tue · big 1", "Collected 15 l");
    }

    @Test
    void todaysRoundsStandBesideThePlanWithTheRuleThatTheyBreak() {
        Path page = Sample.week().writeTo(folder.resolve("plan.html"), reports -> reports.beside(Sample.today()));
        browser.open(page, 360, 640);

        assertThat(browser.text("#today"))
                .contains("serves 1 point fewer than today's", "Trucks 2 2 Routes", "Distance (km) 80.0 70.0 Cost")
                .doesNotContain("−", "Change Trucks")
                .contains("Today's rounds break these rules: pattern.")
                .contains("c another truck Mon · big 2 Mon · van 1", "d no longer served Tue · big 1 not served");
        assertThat(scrollsSideways()).isFalse();
        printWith("#today .caption button");
        assertThat(browser.text("#printout"))
                .contains("3 points change", "Mon · van 1")
                .doesNotContain("−");
    }

    @Test
    void namedCrewsShowWithTheirLocksTheirHoursAndOwnershipApart() {
        open(NamedCrews.planned(), NamedCrews.today());

        assertThat(browser.text("#totals")).contains("Running cost 240.00", "Keep their crew 50.0%");
        assertThat(browser.text("#cost")).contains("crew changes at 7.00 and ownership at 1,000.00");
        assertThat(browser.text("#today")).contains("In a year", "Running cost 32,000 24,000 −8,000 (25.0%)");
        assertThat(browser.text("#locks")).endsWith("With South d");
        browser.find("#finder input").sendKeys("a\n");
        assertThat(card()).contains("Mon 06:00–06:15; Tue 06:00–10:00", "Mon · North", "Tue · South");
    }

    @Test
    void anEditedPlanHasItsFaultsListedAndMarkedOnPaper() {
        open(NamedCrews.edited(), NamedCrews.today());

        assertThat(browser.text("#faults")).contains("Mon · North reaches a 25 min too late", "Sun · North");
        assertThat(browser.text("#legend")).contains("Breaks a rule");
        assertThat(browser.text("#today")).contains("no saving").doesNotContain("−");
        browser.previewPrint(true);
        assertThat(browser.text(".driver-sheet"))
                .contains("This route has 3 faults", "06:00–06:15 Breaks a rule: reaches a 25 min too late");
    }

    @Test
    void aDayUnderWayOpensOnItsSlipsAndItsSheetsStartAtThePresentStop() {
        open(NamedCrews.underWay(), NamedCrews.planned());

        assertThat(browser.text("#trucks")).contains("Trucks on Mon", "collects no more");
        assertThat(browser.text("#slips")).contains("as of Mon 06:35", "Take over from North: c");
        assertThat(browser.text("#broken")).contains("reaches a 3 min too late");
        browser.previewPrint(true);
        assertThat(browser.text(".driver-sheet .slip")).contains("Leave to South: c (old stop 3).");
        assertThat(browser.text(".driver-sheet .row")).endsWith("2 06:38 b");
    }

    private void open(Sample sample, Sample earlier) {
        browser.open(sample.writeTo(folder.resolve("plan.html"), reports -> reports.beside(earlier.plan())), 1280, 900);
    }

    @Test
    void aSavingIsShownForAPlanThatServesAsManyPoints() throws IOException {
        String rounds = Files.readString(Path.of("src/test/resources/report/week.today.json"));
        Plan today = PlanFiles.read(
                Files.writeString(folder.resolve("today.json"), rounds.replace("\"b\"", "\"c\"")),
                Sample.week().problem());
        browser.open(Sample.week().writeTo(folder.resolve("plan.html"), reports -> reports.beside(today)), 360, 640);

        assertThat(browser.text("#today"))
                .contains("Trucks 2 2 none", "Hours 1.3 1.2 −0.2 (12.5%)", "Distance (km) 80.0 70.0 −10.0 (12.5%)")
                .doesNotContain("fewer");
        assertThat(browser.edge("#today td.change", "right")).isLessThan(360);
    }
}
