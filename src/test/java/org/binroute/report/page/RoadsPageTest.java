package org.binroute.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.binroute.model.DistanceRule;
import org.binroute.model.GeoPosition;
import org.binroute.model.Network;
import org.binroute.model.Point;
import org.binroute.model.Problem;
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
        assertThat(browser.text(".driver-sheet .sketch")).contains("East Street", "openstreetmap.org/copyright");
        assertThat(browser.count(".code path")).isEqualTo(1);
        assertThat(browser.text(".columns"))
                .containsSubsequence(
                        "700 m ← Turn left into East Street 600 m 1",
                        "a East Street · on the right",
                        "400 m ← Turn left into North Street 800 m 2",
                        "b North Street · on the left")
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

    @Test
    void aStreetHasOneRowAndOneWaypointAndItsStopsSayOnlyWhatDiffers() {
        Sample sample = Sample.driven(
                new Town(folder)
                        .block("oneway=yes")
                        .bin("a", 1008, 100)
                        .bin("b", 1008, 200)
                        .bin("c", 992, 250)
                        .bin("far", 1008, 900)
                        .from(300, 0),
                "a north",
                "b north",
                "c north",
                "far north");
        browser.open(sample.writeTo(folder.resolve("plan.html")), 360, 640);
        browser.find("#trucks .truck").click();

        assertThat(browser.text("#stops .usual")).contains("on the right");
        assertThat(browser.text("#stops .way")).isEqualTo("800 m to stop 1");
        assertThat(browser.text("#stops .several"))
                .startsWith("100 m 1–3")
                .endsWith("East Street a b after 100 m c after 50 m · on the left");
        assertThat(browser.find(".navigate").getDomAttribute("href"))
                .endsWith("&waypoints=0.0009,10.00899%7C0.00809,10.00899");
    }

    @Test
    void aDetourAndAWalkAreSaidEverywhereAndNavigationLeadsToTheTrucksStop() {
        // The second bin lies 100 m back along a one-way street, and 200 m from it.
        Sample sample = Sample.driven(
                new Town(folder)
                        .block("oneway=yes")
                        .bin("a", 600, -8)
                        .bin("b", 500, -200)
                        .from(300, 0),
                "a east",
                "b east");
        String detour = "for 220 m as the crow flies";
        String walk = "Walk 200 m from the truck";

        for (String name : List.of("sheet.csv", "routes.geojson", "routes.gpx")) {
            assertThat(sample.writeTo(folder.resolve(name))).content().contains(detour, walk);
        }
        assertThat(folder.resolve("sheet.csv")).content().contains("%7C0,10.0045");
        assertThat(folder.resolve("routes.gpx")).content().containsPattern("lat=\"0\" lon=\"10.0044\\d+\"><name>2 b");
        open(sample);
        assertThat(browser.text("#detours")).contains("2 long detours", detour);
        assertThat(browser.text("#walks")).contains(walk);
        browser.previewPrint(true);
        assertThat(browser.text(".columns")).containsSubsequence(detour, "Turn left", walk);
    }

    @Test
    void streetsThatAreOnlyLinksOfANetworkShowAsStreetsAndShareARow() {
        Network.Builder network = Network.builder()
                .link("west half", "yard", "middle", 100)
                .link("east half", "middle", "end", 100)
                .link(null, "end", "yard", 200);
        List<String> nodes = List.of("yard", "middle", "end");
        for (int node = 0; node < nodes.size(); node++) {
            GeoPosition at = Town.at(100 * node, 0);
            network.position(network.node(nodes.get(node)), at.lat(), at.lon());
        }
        Problem.Builder problem = Sample.oneType("lane", depot -> {})
                .distanceRule(DistanceRule.NETWORK)
                .network(network.build());
        for (String half : List.of("west half", "east half")) {
            problem.addPoint(Point.builder(half)
                    .street("Mill Lane")
                    .note("Cobbles")
                    .waste(1)
                    .build());
        }
        Sample sample = Sample.inOrder(problem.build(), 2);

        assertThat(sample.writeTo(folder.resolve("routes.geojson")))
                .content()
                .contains(
                        "\"west half\"},\"geometry\":{\"type\":\"LineString\",\"coordinates\":[[10,0],[10.000899,0]]");
        assertThat(sample.writeTo(folder.resolve("sheet.csv"))).content().contains("both,Collect,100 m of street");
        open(sample);
        assertThat(browser.text("#legend")).contains("Street");
        assertThat(browser.text(".leaflet-control-attribution")).doesNotContain("OpenStreetMap");
        browser.previewPrint(true);
        assertThat(browser.count(".sketch .stretch")).isEqualTo(2);
        assertThat(browser.text(".row-collect")).contains("1–2").endsWith("Mill Lane 200 m Cobbles");
        assertThat(browser.text(".usual")).contains("both sides");
    }

    private Sample roundTheBlock() {
        Problem problem = new Town(folder)
                .block("oneway=yes")
                .bin("a", 1008, 600)
                .bin("b", 200, 992)
                .from(300, 0);
        return Sample.driven(problem, "a north", "b west");
    }
}
