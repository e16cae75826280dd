package org.binroute;

import static org.binroute.Sketch.assertSolves;
import static org.binroute.Sketch.truck;

import org.binroute.model.TimeWindow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** More points than the trucks can serve. In each case the nearest points are the wrong ones to take. */
@Timeout(120)
class ShortFleetTest {
    private final Sketch sketch = new Sketch();

    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void theDayIsShort(int trucksForEachEstate) {
        // Service takes 5 of a day of 100. Single bins stand 2 apart on the axes, so each takes 9 and a truck serves
        // 11. Four estates lie 15 away; a truck that goes to one has time for (100 - 30) / 5 = 14, and drives 30.
        int trucks = 4 * trucksForEachEstate;
        for (int bin = 0; bin < 60; bin++) {
            sketch.binOnAxis(bin % 4, 2 + 2 * Math.floorDiv(bin, 4)).serviceTime(5);
        }
        for (int bin = 0; bin < 15 * trucks; bin++) {
            sketch.bin(bin % 2 == 0 ? 7 : -7, bin % 4 < 2 ? 8 : -8).serviceTime(5);
        }

        assertSolves(sketch.build(truck(99).count(trucks).maxDuration(100)), 14 * trucks, 30 * trucks);
    }

    @Test
    void theTrucksAreSmall() {
        // A truck of 48 holds twelve bins of 4, and fewer with any bin of 10. The nearest 24 small ones stand at
        // x = 21 to 44: 2 * (44 + 32).
        for (int x = 1; x <= 50; x++) {
            sketch.bin(x, 0).waste(x <= 20 ? 10 : 4);
        }

        assertSolves(sketch.build(truck(48).count(2)), 24, 152);
    }

    @Test
    void theWindowsAreShort() {
        // Service takes 10. A truck starts three services at x = -10 between 40 and 60, or seven at x = 40 between 40
        // and 100, or one at each. Both trucks go to x = 40.
        for (int bin = 0; bin < 20; bin++) {
            sketch.bin(-10, 0).serviceTime(10).addTimeWindow(new TimeWindow(40, 60));
            sketch.bin(40, 0).serviceTime(10).addTimeWindow(new TimeWindow(40, 100));
        }

        assertSolves(sketch.build(truck(99).count(2)), 14, 160);
    }
}
