package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.binroute.Sketch.truck;

import java.util.List;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.Unserved;
import org.binroute.model.Unserved.Reason;
import org.junit.jupiter.api.Test;

class UnservedReasonsTest {
    private final Sketch sketch = new Sketch();

    @Test
    void aTypeWithCountZeroIsNoTruck() {
        sketch.bin(3, 4);

        assertReason(sketch.build(truck(10).count(0)), Reason.VEHICLE);
    }

    @Test
    void aTypeWithCountZeroDoesNotHideWhyTheOthersFail() {
        // The round trip takes 14.
        sketch.bin(3, 4);

        assertReason(
                sketch.build(truck(10).maxDuration(5), truck(10).id("spare").count(0)), Reason.DURATION);
    }

    @Test
    void theOnlyAllowedTypeHasNoTruck() {
        sketch.bin(3, 4).allowedVehicleTypes(List.of("spare"));

        assertReason(sketch.build(truck(10), truck(10).id("spare").count(0)), Reason.VEHICLE);
    }

    @Test
    void wasteThatNoSiteTakesIsNotAMissingRoad() {
        sketch.bin(3, 4).waste(1, 1);
        sketch.problem
                .wasteTypes("paper", "glass")
                .addSeparationSite(SeparationSite.builder("site")
                        .at(1, 1)
                        .accepts(List.of("paper"))
                        .build());

        assertReason(sketch.build(truck(10).capacity(10, 10)), Reason.CAPACITY);
    }

    private static void assertReason(Problem problem, Reason reason) {
        assertThat(Sketch.solve(problem).unserved()).containsExactly(new Unserved("p0", reason));
    }
}
