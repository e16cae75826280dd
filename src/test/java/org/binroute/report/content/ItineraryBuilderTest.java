package org.binroute.report.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.binroute.model.Break;
import org.binroute.model.Plan;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.binroute.report.Sample;
import org.binroute.report.content.Entry.Aboard;
import org.binroute.report.content.Entry.Times;
import org.junit.jupiter.api.Test;

class ItineraryBuilderTest {
    private final List<Itinerary> itineraries = Sample.streets().report().itineraries();
    private final List<Entry> entries = itineraries.get(0).entries();

    @Test
    void tellsTheCrewWhatToDoAtEachStop() {
        assertThat(entries)
                .extracting(entry -> entry.number() + " " + entry.work().task())
                .containsExactly(
                        "0 Leave the depot",
                        "1 Collect, wash, compact paper",
                        "2 Collect, wash",
                        "3 Unload paper only",
                        "0 Break",
                        "4 Unload glass only",
                        "5 Refill water",
                        "6 Collect, wash",
                        "7 Unload paper only",
                        "0 Back at the depot");
        assertThat(itineraries.get(1).entries().get(1).work().task()).isEqualTo("Collect");
    }

    @Test
    void twoSitesInARowEndOneTripAndTheWayHomeStartsNone() {
        assertThat(entries).extracting(Entry::trip).containsExactly(1, 1, 1, 1, 1, 1, 2, 2, 2, 2);
    }

    @Test
    void aTruckWaitsForAWindow() {
        // 10 km from 06:00; opens at 06:20; 5 minutes to collect, 2 to compact and 1 to wash.
        assertThat(entries.get(1).times()).isEqualTo(new Times(370, 380, 388, "06:20–06:40"));
    }

    @Test
    void aTruckWaitsForABreakOnceItsLegIsDriven() {
        // It leaves the mill at 414 and reaches the kiln in 2 minutes, but the break may not start before 420.
        assertThat(entries.get(4).times()).isEqualTo(new Times(416, 420, 450, ""));
        assertThat(entries.get(5).times()).isEqualTo(new Times(450, 450, 460, ""));
    }

    @Test
    void breaksOnOneLegShareItsDriving() {
        // Of a drive of 2 minutes, one is done before each break.
        Sample streets = Sample.streets();
        VehicleType resting = streets.problem().vehicleTypes().get(1).toBuilder()
                .addBreak(new Break(new TimeWindow(361, 361), 5))
                .addBreak(new Break(new TimeWindow(370, 370), 5))
                .build();
        Problem problem = streets.problem().toBuilder()
                .vehicleTypes(List.of(streets.problem().vehicleTypes().get(0), resting))
                .build();
        List<Stop> stops = List.of(new Stop.Rest(0), new Stop.Rest(1), new Stop.Visit("p4"), new Stop.Visit("mill"));
        Plan plan = streets.plan().toBuilder()
                .routes(List.of(streets.plan().routes().get(0), new Route("small", 360, stops)))
                .build();

        assertThat(new Sample(problem, plan).report().itineraries().get(1).entries())
                .extracting(Entry::times)
                .containsSequence(
                        new Times(361, 361, 366, ""), new Times(367, 370, 375, ""), new Times(375, 375, 380, ""));
    }

    @Test
    void compactingLowersTheLoadButNotTheWeight() {
        assertThat(entries.get(1).aboard()).isEqualTo(new Aboard(List.of(8.0, 1.0), List.of(4.0, 1.0), 26, 10));
    }

    @Test
    void theLineOfATripStartsWhereTheLastOneEnded() {
        assertThat(Itinerary.lineThrough(
                        Itinerary.tripsOf(itineraries.get(0).entries()).get(1)))
                .containsExactly(
                        new Position(7.22, 45),
                        new Position(7.22, 45.04),
                        new Position(7.2, 45.04),
                        new Position(7.2, 45),
                        new Position(7, 45));
    }
}
