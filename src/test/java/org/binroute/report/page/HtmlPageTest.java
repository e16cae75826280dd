package org.binroute.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.binroute.report.Sample;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Uses the page of one day as a planner would. */
class HtmlPageTest extends PageFixture {
    @Test
    void theOverviewShowsCostsRulesAndWhatIsLeftOut() {
        open(Sample.streets());

        assertThat(browser.text("#totals")).startsWith("Cost 207.00 Distance 132 km Trucks 2 Points served 4 of 5");
        assertThat(browser.text("#cost")).contains("Driving 63.8% 132.00", "Time 7.2% 15.00", "Trucks 24.2% 50.00");
        assertThat(browser.text("#unserved")).contains("p5 No truck can carry its waste");
        assertThat(browser.text("#unwashed")).contains("p4 small 1");
        assertThat(browser.text("#fleet")).contains("payload 200", "Shift 06:00–14:00", "Break 30 min", "1 of 2 used");
        assertThat(browser.text("#facilities")).contains("mill paper 06:00–12:00, 13:00–17:00 3");
        assertThat(browser.text("#convergence")).contains("fell by 10%, from 230.00 to 207.00");
        assertThat(browser.count("#map .badge")).isEqualTo(5);
        assertThat(browser.find("#background").isSelected()).isFalse();
        assertThat(browser.count("#map img")).isZero();
    }

    @Test
    void aTruckShowsItsTimelineLoadsAndStops() {
        open(Sample.streets());
        browser.find("#trucks .truck").click();

        // It waits 10 minutes for p1 to open, and 4 for its break.
        assertThat(browser.text("#day .key"))
                .isEqualTo(
                        "Driving 52 min Collecting 20 min Unloading 30 min Refilling 4 min Waiting 14 min Break 30 min");
        assertThat(browser.text("#day .day"))
                .containsIgnoringCase(
                        "paper peak 10 of 10 glass peak 3 of 10 Weight peak 58 of 200 Water lowest 0 of 20");
        assertThat(browser.text("#stops")).contains("Open 06:20–06:40", "Wait 10 min first", "Break until 07:30");

        browser.find(".chip[href$='trip=2']").click();
        browser.find(".chip[href$='trip=2'][aria-current='true']");
        assertThat(browser.count("#stops .stop")).isEqualTo(4);
        assertThat(browser.text("#truck .figures"))
                .isEqualTo("Trip 2 07:40–08:30 Duration 50 min Distance 30 km Points 1 Collected 1");
        assertThat(browser.text("#day")).contains("Driving 30 min").containsIgnoringCase("paper peak 1 of 10");
    }

    @Test
    void paperHasOnlyTheDriversSheets() {
        open(Sample.streets());
        browser.previewPrint(true);

        assertThat(browser.find("main").isDisplayed()).isFalse();
        assertThat(browser.count(".driver-sheet .sketch")).isEqualTo(2);
        assertThat(browser.text(".driver-sheet + .driver-sheet"))
                .contains("small 1", "Type small, from north", "otherwise: do not wash.", "2 km 1 06:02 p4 · paper");
    }

    @Test
    void thePointsNotServedArePrintedAfterTheSheetsOrAlone() {
        open(Sample.streets());
        browser.previewPrint(true);
        assertThat(browser.text(".paper:last-child")).contains("1 point not served", "p5 No truck can carry its waste");
        browser.previewPrint(false);

        printWith("#unserved .caption button");
        assertThat(browser.text("#printout")).startsWith("1 point not served").doesNotContain("Driver");
    }

    @Test
    void theKeyboardReachesAndStepsThroughTheStops() {
        open(Sample.streets());
        browser.find("#trucks .truck").click();
        browser.find("#stops .stop-depart button").sendKeys(Keys.TAB);
        browser.press(Keys.TAB);
        browser.press(Keys.ENTER);
        assertThat(browser.text("#stops [aria-current]")).contains("Rue de l'Église");

        browser.press(Keys.ARROW_DOWN);
        assertThat(browser.text("#stops [aria-current]")).contains("007");
    }

    @Test
    void onAPhoneTheStopsStartOnTheFirstScreenAndChoosingOneMovesOnlyTheMap() {
        browser.open(Sample.grid(100).writeTo(folder.resolve("plan.html")), 360, 640);
        browser.find("#trucks .truck").click();
        assertThat(browser.edge("#stops .stop-collect", "bottom")).isLessThan(640);

        String row = "#stops .row:nth-child(60) .stop";
        browser.evaluate("document.querySelector('" + row + "').scrollIntoView({block: 'center'})");
        double before = browser.edge(row, "top");
        browser.find(row).click();

        assertThat(browser.edge(row, "top")).isEqualTo(before);
        assertThat(browser.edge("#map .pointer", "top")).isBetween(0.0, browser.edge("#panel", "top"));

        browser.reload();
        assertThat(browser.edge(row + "[aria-current]", "top")).isCloseTo(before, within(1.0));
        assertThat(browser.edge("#map .pointer", "top")).isBetween(0.0, browser.edge("#panel", "top"));
    }

    @Test
    void anUnwashedPointKeepsItsTrucksColour() {
        open(Sample.streets());
        assertThat(browser.evaluate("""
                        (() => {
                          const entry = [...document.querySelectorAll('#legend span')].find((each) => each.textContent === 'Not washed');
                          const row = entry.firstChild.getContext('2d').getImageData(0, 18, 36, 1).data;
                          const pixel = (x) => row.slice(4 * x, 4 * x + 3).join();
                          return `${pixel(18)} in ${pixel(25)}`;
                        })()""".strip()))
                .as("the key's sample, which is drawn by the map's own code in grey")
                .isEqualTo("255,255,255 in 125,139,153");
    }

    @Test
    void onAPhoneALongNameLeavesTheDistanceInView() {
        Sample sample = Sample.addresses("Oberbürgermeister".repeat(4) + "straße 1");
        browser.open(sample.writeTo(folder.resolve("plan.html")), 320, 640);
        browser.find("#trucks .truck").click();

        assertThat(browser.edge("#stops .stop-collect", "right")).isLessThanOrEqualTo(320);
        assertThat(browser.text("#stops .row-collect .gap")).isEqualTo("1");
    }

    @Test
    void markupInNamesStaysText() {
        String name = "</script><!--<b class=injected>{{data}}\"'&amp;</b>";
        open(Sample.named(name));
        browser.find("#trucks .truck").click();
        browser.find("#stops .stop-collect").click();

        assertThat(browser.text("#title")).isEqualTo(name);
        assertThat(card()).contains(name);
        browser.previewPrint(true);
        assertThat(browser.text(".driver-sheet .stop-collect")).contains(name);
        assertThat(browser.count(".injected")).isZero();
    }

    @Test
    void fiveThousandPointsFitAPhoneWithoutAnElementForEach() {
        browser.open(Sample.grid(5000).writeTo(folder.resolve("plan.html")), 360, 740);

        assertThat(browser.count("*")).isLessThan(2000);
        assertThat(browser.count("#background")).as("street map on a plane").isZero();
        assertThat(scrollsSideways()).isFalse();

        browser.find("#truck-choice option:last-child").click();
        assertThat(browser.text("#truck h2")).isEqualTo("truck 50");
        assertThat(browser.count("#stops .row")).isEqualTo(102);
        assertThat(scrollsSideways()).isFalse();
    }

    @Test
    void withoutCoordinatesEverythingButTheMapRemains() {
        open(Sample.withoutCoordinates());

        assertThat(browser.find("#map").isDisplayed()).isFalse();
        assertThat(browser.text(".notice")).contains("no coordinates");
        browser.find("#trucks .truck").click();
        assertThat(browser.text("#stops .stop-collect")).isEqualTo("p");
        browser.previewPrint(true);
        assertThat(browser.count(".driver-sheet")).isEqualTo(1);
    }

    @Test
    void placesWithoutCoordinatesAreCounted() {
        open(Sample.matrix(depot -> depot.at(5, 5)));

        assertThat(browser.text(".notice")).contains("without coordinates: 1 of 2");
        assertThat(browser.count("#map .badge")).isEqualTo(1);
    }

    @Test
    void aPlanWithoutRoutesSaysSo() {
        open(Sample.grid(0));

        assertThat(browser.text("#trucks")).contains("No truck goes out.");
    }
}
