package org.binroute.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.binroute.check.Checker;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.report.Sample;
import org.binroute.roads.Town;
import org.junit.jupiter.api.Test;

/** A truck drives once round a block of 1 km, anticlockwise, with one bin outside the block and one inside. */
class RoadsPageTest extends PageFixture {
    @Test
    void theMapAndPaperNameTheStreetsAndTheSheetGivesTurnsAndSides() {
        open(roundTheBlock());
        assertThat(browser.find("#map canvas[role=img]").getDomAttribute("aria-label"))
                .contains("South Street", "East Street", "North Street", "West Street");
        assertThat(browser.text(".leaflet-control-attribution a[href='https://www.openstreetmap.org/copyright']"))
                .isEqualTo("OpenStreetMap");

        browser.previewPrint(true);
        assertThat(browser.text(".guide .sketch")).contains("East Street", "openstreetmap.org/copyright");
        assertThat(browser.count(".codes path")).isEqualTo(1);
        assertThat(browser.text(".driver-sheet tbody"))
                .containsSubsequence(
                        "700 m: Turn left into East Street",
                        "East Street, on the right",
                        "400 m: Turn left into North Street",
                        "North Street, on the left")
                .doesNotContain("Approach");
    }

    @Test
    void spreadsheetsGiveTheSameAndTheLineFollowsTheRoads() {
        Sample sample = roundTheBlock();

        assertThat(sample.writeTo(folder.resolve("sheet.csv")))
                .content()
                .contains("a,East Street,right,Collect", "700 m: Turn left into East Street");
        assertThat(sample.writeTo(folder.resolve("routes.geojson")))
                .content()
                .as("the north-west corner")
                .contains("[10,0.008993]");
    }

    private Sample roundTheBlock() {
        Problem problem = new Town(folder)
                .block("oneway=yes")
                .bin("a", 1008, 600)
                .bin("b", 200, 992)
                .from(300, 0);
        List<Stop> stops = List.of(
                new Stop.Visit("a", false, List.of(), "a north"), new Stop.Visit("b", false, List.of(), "b west"));
        Plan.Builder plan = Plan.builder(problem.name()).addRoute(new Route("truck", 0, stops));
        return new Sample(
                problem, plan.cost(Checker.check(problem, plan.build()).cost()).build());
    }
}
