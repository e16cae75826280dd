package org.binroute.report.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.report.Sample;
import org.junit.jupiter.api.Test;

class NavigationTest {
    @Test
    void linksCoverEveryStopInOrderWithThreeWaypointsAtMost() {
        Problem.Builder problem = Sample.named("street").problem().toBuilder()
                .vehicleTypes(List.of(
                        VehicleType.builder("truck").depot("yard").capacity(99).build()));
        for (int house = 2; house <= 8; house++) {
            problem.addPoint(
                    Point.builder("p" + house).atLatLon(-15, house).waste(1).build());
        }
        Itinerary route =
                Sample.inOrder(problem.build(), 20).report().itineraries().get(0);
        Map<Entry, Navigation> links = Navigation.of(route);

        assertThat(route.entries().stream().map(links::get).filter(Objects::nonNull))
                .extracting(Navigation::label)
                .containsExactly("stops 1–4", "stops 5–8", "the depot");
        assertThat(links.get(route.entries().get(5)).link())
                .endsWith("&destination=-15,8&waypoints=-15,5%7C-15,6%7C-15,7");
    }
}
