package org.binroute.study.compare;

import org.binroute.model.Depot;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;
import org.binroute.model.WaterStation;

/** Problems small enough to work out by hand. */
public final class Street {
    private Street() {}

    /**
     * Depot and site s1 at 0, points at 10, 20 and 30, a station at 15 and site s2 at 100. The one truck holds all
     * three points only by compacting (1) and washes them only by refilling (7), so the optimum is 60 + 1 + 7.
     */
    public static Problem problem() {
        Problem.Builder problem = Problem.builder("street")
                .wasteTypes("glass")
                .washing(new Washing(10, 0))
                .addDepot(Depot.builder("depot").at(0, 0).build())
                .addSeparationSite(SeparationSite.builder("s1").at(0, 0).build())
                .addSeparationSite(SeparationSite.builder("s2").at(100, 0).build())
                .addWaterStation(
                        WaterStation.builder("w").at(15, 0).refillCost(7).build())
                .addVehicleType(VehicleType.builder("truck")
                        .depot("depot")
                        .count(1)
                        .capacity(20)
                        .compactionRatio(0.5)
                        .compactionCost(1)
                        .tank(20)
                        .maxDuration(200)
                        .build());
        for (int i = 1; i <= 3; i++) {
            problem.addPoint(Point.builder("p" + i)
                    .at(10.0 * i, 0)
                    .waste(10)
                    .mustWash(i == 1)
                    .build());
        }
        return problem.build();
    }
}
