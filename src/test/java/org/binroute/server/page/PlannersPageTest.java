package org.binroute.server.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.binroute.report.page.Browser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class PlannersPageTest {
    /** North serves the upper street, and South the lower. Only Oak 1 is emptied twice a week. */
    private static final String ROUNDS = """
            id,address,lat,lon,amount,day,round
            n1,Oak 1,47.310,2.240,100,"Mon,Thu",North
            n2,Oak 2,47.310,2.245,100,Mon,North
            n3,<img src=x> 3,47.310,2.250,100,Mon,North
            s1,Elm 1,47.300,2.240,100,Mon,South
            s2,Elm 2,47.300,2.245,100,Mon,South
            s3,Elm 3,47.300,2.250,100,Mon,South
            """;

    private static final String FLEET = """
            format: binroute-fleet/1
            days: Mon-Sun
            bins: {serviceTime: 20min}
            depots: [{id: yard, at: "47.305, 2.230"}]
            trucks: [{id: truck, count: 2, days: Mon-Fri, capacity: 500, shift: 06:00-14:00}]
            """;

    private static final String NORTH_ON_MONDAY = "#board tbody tr:nth-child(1) td:nth-of-type(1)";
    private static final String SOUTH_ON_MONDAY = "#board tbody tr:nth-child(2) td:nth-of-type(1)";

    @TempDir
    static Path folder;

    private static Desk desk;
    private static Browser browser;

    @BeforeAll
    static void sitDown() throws IOException {
        desk = new Desk(folder.resolve("store"));
        browser = desk.browser;
    }

    @AfterAll
    static void leave() throws IOException {
        if (desk != null) {
            desk.close();
        }
    }

    /** The browser logs each refusal that the page then deals with. */
    @AfterEach
    void thePageRanCleanlyAndAskedNoOtherHost() {
        assertThat(browser.complaints()).allMatch(line -> line.matches(".*status of 4(00|01|12).*"));
        assertThat(browser.evaluate(
                        "performance.getEntriesByType('resource').every(({name}) => name.startsWith(origin))"))
                .isEqualTo("true");
    }

    @Test
    void sheMendsAGuessSetsTheFleetAndPlans() throws IOException {
        desk.begin(
                Files.writeString(folder.resolve("bins.csv"), "name,up,across\nOak 1,47.31,2.24\nElm 1,47.30,2.25\n"));
        assertThat(browser.text("#import-error")).contains("bins.csv").doesNotContain("--column");
        assertThat(browser.text("#columns")).contains("up 47.31 · 47.30");

        desk.click("#role-1 [value=lat]");
        desk.click("#role-2 [value=lon]");
        assertThat(browser.text("#panel")).contains("the 2 points", "France");

        desk.click("#next");
        desk.type("#fleet-trucks-0-names", "Ann, Bob");
        desk.type("#fleet-trucks-0-shift", "early", Keys.ENTER);
        assertThat(browser.text("#import-error")).contains("shift", "early");
        desk.type("#fleet-trucks-0-shift", "07:15-12:00");
        desk.click("#next");
        desk.solve("#solve-afresh");
        assertThat(browser.text("#board")).contains("Ann 2", "Bob stays at home");

        desk.click("#round-1");
        assertThat(browser.text("#stop-list")).startsWith("07:15");
    }

    @Test
    void sheEditsWithTheMouseAndTheSolverLeavesWhatSheMoved() throws IOException {
        openMonday();
        String before = browser.text("#totals");
        desk.pick("Oak 2");
        desk.drag("#map", SOUTH_ON_MONDAY);
        assertThat(desk.status()).startsWith("Moved Oak 2 to South on Mon. Cost +");
        assertThat(browser.text("#totals")).isNotEqualTo(before);

        lassoTheWholeMap();
        assertThat(browser.text("#picked h2")).isEqualTo("6 points picked");
        desk.click("#move-crew [value='0']");
        desk.click("#move");
        assertThat(browser.text("#totals")).contains("Faults 1");
        assertThat(browser.find(NORTH_ON_MONDAY).getDomAttribute("class")).isEqualTo("faulty");

        desk.click("#undo");
        desk.click(SOUTH_ON_MONDAY + " a");
        List<String> order = stops();
        desk.drag(stop(order.get(0)), stop(order.get(1)));
        assertThat(stops()).startsWith(order.get(1), order.get(0), order.get(2));

        desk.click("#round a");
        desk.solve("#solve-rest");
        desk.click(SOUTH_ON_MONDAY + " a");
        assertThat(stops()).contains("n2").containsSubsequence(order.get(1), order.get(0), order.get(2));

        desk.click("#truck-choice option");
        desk.click("#day-choice option");
        desk.click("#by-crew");
        assertThat(browser.text("#legend")).contains("South", "Locked").doesNotContain("Mon");
        desk.click("#tab-report");
        assertThat(browser.text("#today")).contains("Oak 2");
        browser.evaluate("window.print = () => {}");
        desk.click("#print");
        browser.previewPrint(true);
        assertThat(browser.text("#printout")).contains("Mon · South", "<img src=x> 3");
        browser.previewPrint(false);
    }

    @Test
    void sheEditsByKeyboardAndLogsInToHerWorkAfterARestart() throws IOException {
        openMonday();
        desk.pick("Oak 1");
        browser.find("#move-day").sendKeys("Tue", Keys.TAB, Keys.ENTER);
        desk.settle();
        assertThat(browser.text("#board tbody tr")).matches("North 2 .* 1 .* – – 1 .*");

        desk.press(Keys.CONTROL, "z");
        browser.find(NORTH_ON_MONDAY + " a").sendKeys(Keys.ENTER);
        browser.find(stop("n1")).sendKeys(Keys.ARROW_DOWN);
        desk.press(Keys.ALT, Keys.ARROW_DOWN);
        assertThat(stops()).containsExactly("n1", "n3", "n2");
        assertThat(browser.evaluate("document.activeElement.dataset.point")).isEqualTo("n2");

        desk.restart("a-token-that-is-long-enough");
        browser.find("#token").sendKeys("another", Keys.ENTER);
        assertThat(browser.text("#question:has(#token:invalid)")).contains("That was not the token");
        browser.find("#token").sendKeys("a-token-that-is-long-enough ", Keys.ENTER);
        desk.awaitWork();
        assertThat(stops()).containsExactly("n1", "n3", "n2");
        desk.click("#tab-fleet");
        desk.type("#fleet-trucks-0-shift", "07:00-14:00");
        desk.click("#next");
        assertThat(browser.text("#stop-list")).startsWith("07:00");
        assertThat(stops()).containsExactly("n1", "n3", "n2");
        assertThat(browser.count("#stop-list [aria-label=locked]")).isEqualTo(2);

        desk.click("#undo");
        desk.click("#undo");
        assertThat(stops()).containsExactly("n1", "n2", "n3");
    }

    @Test
    void aFingerPicksAPointAndThenDragsIt() throws IOException {
        openMonday();
        desk.pick("Oak 2");
        desk.press(Keys.ESCAPE);

        desk.tap("#map");
        assertThat(browser.text("#picked h2")).contains("Oak 2");
        desk.swipe("#map", SOUTH_ON_MONDAY);
        assertThat(desk.status()).startsWith("Moved Oak 2 to South on Mon.");
    }

    @Test
    void twoTabsCannotOverwriteEachOtherUnnoticed() throws IOException {
        openMonday();
        String address = browser.evaluate("location.href");
        browser.inAnotherTab(address, () -> lock("Elm 2"));
        browser.evaluate("dispatchEvent(new Event('focus'))");
        desk.settle();
        assertThat(desk.status()).isEqualTo("Changed in another tab: Locked Elm 2.");

        browser.inAnotherTab(address, () -> lock("Elm 1"));
        desk.pick("Oak 2");
        browser.find("#lock").click();
        assertThat(browser.text("#question[open]")).contains("There: Locked Elm 1", "Here: Locked Oak 2");

        desk.click("#question button[value='1']");
        browser.reload();
        desk.settle();
        assertThat(browser.find("#undo").getDomProperty("title")).isEqualTo("Locked Oak 2");
        desk.click("#undo");
        assertThat(browser.find("#undo").getDomProperty("title")).isEqualTo("Locked Elm 1");
    }

    @Test
    void aTruckBreaksDownABinIsPhonedInAndTheCrewsGetSlips() throws IOException {
        openMonday();
        desk.pick("Oak 2");
        desk.pick("img");
        desk.click("#lock");
        desk.press(Keys.ESCAPE);
        desk.click("#tab-day");
        desk.click("#add-bin");
        desk.type("#bin-name", "School");
        desk.type("#bin-position", "47.301, 2.252");
        desk.type("#bin-waste-0", "10", Keys.ENTER);
        assertThat(desk.status()).isEqualTo("Added School. 1 point not served.");
        desk.press(Keys.ESCAPE);
        desk.pick("Elm 1");
        desk.click("#missed");
        desk.type("#now", "06:30");
        desk.click("#state-1 [value=retired]");
        desk.type("#delay-2", "10");
        desk.solve("#replan");

        assertThat(browser.text("#slips")).contains("North", "South", "<img src=x> 3", "School", "Elm 1");
        assertThat(browser.text("#news")).contains("Broken down");
        assertThat(browser.text("#totals")).contains("Points served 7");

        desk.click("#usual");
        assertThat(browser.text("#totals")).contains("Points served 6");
    }

    private static void openMonday() throws IOException {
        desk.begin(
                Files.writeString(folder.resolve("rounds.csv"), ROUNDS),
                Files.writeString(folder.resolve("fleet.yaml"), FLEET));
        desk.click("#tab-rounds");
        desk.click("#board thead th:nth-child(2) a");
    }

    private static void lock(String name) {
        browser.find("#board");
        desk.pick(name);
        desk.click("#lock");
    }

    private static void lassoTheWholeMap() {
        WebElement map = browser.find("#map");
        int x = map.getSize().width / 2 - 4;
        int y = map.getSize().height / 2 - 4;
        desk.click("#day-choice option");
        desk.click("#board thead th:nth-child(2) a");
        desk.click("#lasso");
        browser.hand()
                .moveToElement(map, x, -y)
                .clickAndHold()
                .moveToElement(map, x, y)
                .moveToElement(map, -x, y)
                .moveToElement(map, -x, -y)
                .release()
                .perform();
    }

    private static String stop(String point) {
        return "[data-point=" + point + "]";
    }

    private static List<String> stops() {
        browser.find("#stop-list");
        return List.of(browser.evaluate(
                        "[...document.querySelectorAll('[data-point]')].map(({dataset}) => dataset.point).join()")
                .split(","));
    }
}
