package org.binroute;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.binroute.io.ProblemFiles;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.junit.jupiter.api.Test;

/** Six trucks will only just do: their day is 2.5% longer than the mean route of the best known plan. */
class FullDaysTest {
    private static final int TRUCKS = 6;
    private static final int DAY = 6886;
    private static final int ITERATIONS = 60_000;

    private final Problem town = ProblemFiles.read(Path.of("instances", "A1-n500-2.json"));

    @Test
    void noDearTruckIsAdded() {
        Plan plan = solve(truck().count(2 * TRUCKS).fixedCost(1500));

        assertThat(plan.routes()).hasSize(TRUCKS);
    }

    @Test
    void noPointIsLeftOut() {
        Plan plan = solve(truck().count(TRUCKS));

        assertThat(plan.unserved()).isEmpty();
    }

    private VehicleType.Builder truck() {
        return town.vehicleTypes().get(0).toBuilder().maxDuration(DAY);
    }

    private Plan solve(VehicleType.Builder truck) {
        return Runs.solve(
                town.toBuilder().vehicleTypes(List.of(truck.build())).build(),
                Runs.options(ITERATIONS).seed(2));
    }
}
