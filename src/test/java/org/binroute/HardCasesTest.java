package org.binroute;

import static org.binroute.Sketch.assertServesAll;
import static org.binroute.Sketch.truck;

import org.binroute.model.Break;
import org.binroute.model.SeparationSite;
import org.binroute.model.TimeWindow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Kinds of problem on which a search easily ends far from the optimum. {@link Sketch} gives the bounds. */
@Timeout(120)
class HardCasesTest {
    private final Sketch sketch = new Sketch();

    @Test
    void eachPointIsOpenTwice() {
        // Twelve points at x = 10 to 120. Every other one is open as the truck passes on its way out, the rest as it
        // comes back. Their other windows are too early to reach, or so late that only one point can use it. 2 * 120.
        for (int x = 10; x <= 120; x += 10) {
            int passing = x % 20 == 0 ? 240 - x : x;
            int other = x % 20 == 0 ? 5 : 500;
            sketch.bin(x, 0)
                    .addTimeWindow(new TimeWindow(passing, passing))
                    .addTimeWindow(new TimeWindow(other, other));
        }

        assertServesAll(sketch.build(truck(12).count(1)), 240);
    }

    @Test
    void binsAreStackedAtAFewAddresses() {
        // Each half-axis has 70 bins at 20, 40 and 60, which fill one of the four trucks: 4 * 2 * 60.
        for (int bin = 0; bin < 840; bin++) {
            sketch.binOnAxis(bin % 4, 20 + 20 * (bin % 3));
        }

        assertServesAll(sketch.build(truck(210).count(4)), 480);
    }

    @Test
    void aTruckHoldsSeveralEstates() {
        // Two squares of side 100 meet at the depot. On the edges of each lie six estates of 70 bins, which fill a
        // truck. One drives round each square: 800, which is also the perimeter of the box round all.
        for (int sign : new int[] {1, -1}) {
            for (int bin = 0; bin < 70; bin++) {
                double middle = sign * (50 - bin / 100.0);
                double end = sign * (100 - bin / 100.0);
                sketch.bin(middle, 0);
                sketch.bin(end, 0);
                sketch.bin(sign * 100, middle);
                sketch.bin(sign * 100, end);
                sketch.bin(middle, sign * 100);
                sketch.bin(0, end);
            }
        }

        assertServesAll(sketch.build(truck(420)), 800);
    }

    @Test
    void theWasteFillsTheFleetExactly() {
        // Six sets of three bins each make 1000. No two of the large bins at x = 10 fit one truck and none fills it, so
        // each truck also goes to x = -10: 6 * 40.
        for (int set = 0; set < 6; set++) {
            sketch.bin(10, 0).waste(520 + 31 * set);
            sketch.bin(-10, 0).waste(110 + 17 * set);
            sketch.bin(-10, 0).waste(370 - 48 * set);
        }

        assertServesAll(sketch.build(truck(1000).count(6)), 240);
    }

    @Test
    void oneTruckMeetsOverlappingWindows() {
        // Forty points at x = 10 to 400, every other one on the way out: 800, and with service exactly the shift.
        for (int visit = 0; visit < 40; visit++) {
            int x = visit < 20 ? 10 + 20 * visit : 800 - 20 * visit;
            int arrival = (visit < 20 ? x : 800 - x) + 5 * visit;
            sketch.bin(x, 0).serviceTime(5).addTimeWindow(new TimeWindow(Math.max(0, arrival - 60), arrival + 60));
        }

        assertServesAll(sketch.build(truck(40).count(1).shift(new TimeWindow(0, 1000))), 800);
    }

    @Test
    void tripsWindowsAndLunchFillTheDay() {
        // Two half-axes have twelve points each, 5 apart, and a truck holds four: 2 * (20 + 40 + 60) on each. With
        // service and unloading the trips take 75, 115 and 155; with lunch after the second, that is the whole shift.
        TimeWindow[] trips = {new TimeWindow(0, 75), new TimeWindow(75, 190), new TimeWindow(220, 375)};
        for (int bin = 0; bin < 12; bin++) {
            for (int axis = 0; axis < 2; axis++) {
                sketch.binOnAxis(axis, 5 + 5 * bin).serviceTime(5).addTimeWindow(trips[bin / 4]);
            }
        }
        sketch.problem.addSeparationSite(
                SeparationSite.builder("site").at(0, 0).serviceTime(15).build());
        Break lunch = new Break(new TimeWindow(150, 200), 30);

        assertServesAll(
                sketch.build(truck(4).count(2).shift(new TimeWindow(0, 375)).addBreak(lunch)), 480);
    }

    @Test
    void aSmallTruckIsCheaperToSendAndDearerForEachBin() {
        // Bins at x = 1 to 100. Three large trucks and a small one cost 6900 and drive 2 * (100 + 70 + 40 + 10). The
        // next cheapest fleet, two large and four small, costs 7600 before it moves.
        for (int x = 1; x <= 100; x++) {
            sketch.bin(x, 0);
        }

        assertServesAll(
                sketch.build(truck(10).id("small").fixedCost(900), truck(30).fixedCost(2000)), 7340);
    }
}
