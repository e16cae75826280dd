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
    void linksCoverEveryStopInOrderTenAtATime() {
        Problem.Builder problem = Sample.named("street").problem().toBuilder()
                .vehicleTypes(List.of(
                        VehicleType.builder("truck").depot("yard").capacity(99).build()));
        for (int house = 2; house <= 20; house++) {
            problem.addPoint(
                    Point.builder("p" + house).atLatLon(-15, house).waste(1).build());
        }
        Itinerary route =
                Sample.inOrder(problem.build(), 20).report().itineraries().get(0);
        Map<Entry, Navigation> links = Navigation.of(route);

        assertThat(route.entries().stream().map(links::get).filter(Objects::nonNull))
                .extracting(Navigation::label)
                .containsExactly("stops 1–10", "stops 11–20", "the depot");
        assertThat(links.get(route.entries().get(11)).link())
                .contains("&destination=-15,20&waypoints=-15,11%7C-15,12%7C")
                .endsWith("%7C-15,19");
    }
}
