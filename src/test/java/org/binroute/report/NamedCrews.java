package org.binroute.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.binroute.model.AsOf;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.Fuel;
import org.binroute.model.Lock;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;

/**
 * Two named crews over two days, at a kilometre a minute and ten minutes a point. On Monday North serves a, b and c
 * along one road, and South d; on Tuesday South serves d and a.
 */
public final class NamedCrews {
    public static final Problem PROBLEM = Problem.builder("crews")
            .distanceRule(DistanceRule.MANHATTAN)
            .distanceUnit("km")
            .timeUnit("min")
            .days(List.of("Mon", "Tue"))
            .cyclesPerYear(100.0)
            .crewChangeCost(7)
            .addWasteType("mixed")
            .addDepot(Depot.builder("yard").at(0, 0).atLatLon(45, 7).build())
            .addVehicleType(VehicleType.builder("truck")
                    .names(List.of("North", "South"))
                    .depot("yard")
                    .capacity(100)
                    .shift(new TimeWindow(360, 840))
                    .costPerDistance(2)
                    .ownershipCost(500)
                    .fuel(new Fuel("l", 0.5, 0, 3))
                    .build())
            .addPoint(point("a", 10, 0)
                    .frequency(2)
                    .timeWindowsByDay(
                            Map.of("Mon", List.of(new TimeWindow(360, 375)), "Tue", List.of(new TimeWindow(360, 600))))
                    .build())
            .addPoint(point("b", 20, 0).build())
            .addPoint(point("c", 30, 0).build())
            .addPoint(point("d", 0, 10).frequency(2).build())
            .locks(List.of(Lock.together(List.of("d")).withTruck("truck", 2)))
            .build();

    private static final Route TUESDAY = route("Tue", 2, "d", "a");

    private NamedCrews() {}

    /** 120 km. */
    public static Sample planned() {
        return of(route("Mon", 1, "a", "b", "c"), route("Mon", 2, "d"), TUESDAY);
    }

    /** 160 km, since South fetches b. */
    public static Sample today() {
        return of(route("Mon", 1, "a", "c"), route("Mon", 2, "d", "b"), TUESDAY);
    }

    /** North reaches a at 06:40, takes South's d, and calls at a point that has gone. c is on a day that does not exist. */
    public static Sample edited() {
        return of(route("Mon", 1, "b", "a", "gone", "d"), TUESDAY, route("Sun", 1, "c"));
    }

    /** At 06:35 North, which lost eight minutes, breaks down on its way to b. South has been home, and fetches c. */
    public static Sample underWay() {
        List<Stop> north = List.of(new Stop.Visit("a").withDelay(8), new Stop.Visit("b"));
        Sample day =
                of(new Route("truck", 360, north, "Mon", 1, true, false), route("Mon", 2, "d", "yard", "c"), TUESDAY);
        return new Sample(
                PROBLEM, day.plan().toBuilder().asOf(new AsOf(395, "Mon")).build());
    }

    private static Point.Builder point(String id, int x, int y) {
        return Point.builder(id)
                .at(x, y)
                .atLatLon(45 + y / 100.0, 7 + x / 100.0)
                .waste(1)
                .serviceTime(10);
    }

    private static Route route(String day, int truck, String... places) {
        return new Route(
                "truck", 360, Stream.of(places).<Stop>map(Stop.Visit::new).toList(), day, truck);
    }

    private static Sample of(Route... routes) {
        return new Sample(PROBLEM, Plan.builder("crews").routes(List.of(routes)).build());
    }
}
