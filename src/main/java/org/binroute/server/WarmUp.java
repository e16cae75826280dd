package org.binroute.server;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.SplittableRandom;
import org.binroute.Solver;
import org.binroute.io.PlanFiles;
import org.binroute.io.ProblemFiles;
import org.binroute.model.Depot;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;
import org.binroute.model.WaterStation;
import org.binroute.server.api.Cores;
import org.binroute.server.http.Json;

/** Reads, solves and writes made-up problems until Java has compiled that code, since it is several times slower before. */
final class WarmUp {
    private static final int ROUNDS = 40;
    private static final Duration ROUND = Duration.ofMillis(250);
    private static final int POINTS = 500;
    private static final int SIDE = 1000;

    private final Cores cores;
    private final Runnable first;
    private final Thread thread = new Thread(this::run, "warm-up");

    WarmUp(Cores cores, Runnable first) {
        this.cores = cores;
        this.first = first;
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    void stop() {
        thread.interrupt();
    }

    boolean isUnderWay() {
        return thread.isAlive();
    }

    private void run() {
        first.run();
        try {
            for (int round = 0; round < ROUNDS && !thread.isInterrupted(); round++) {
                // Callers' own solves warm the code as well.
                if (!solve(town(new SplittableRandom(round)))) {
                    Thread.sleep(ROUND.toMillis());
                }
            }
        } catch (InterruptedException stopped) {
            thread.interrupt();
        }
    }

    private boolean solve(Problem town) {
        Problem problem =
                ProblemFiles.read(new ByteArrayInputStream(Json.written(out -> ProblemFiles.write(town, out))), "town");
        Solver solver = new Solver(problem, cores.options().time(ROUND).build());
        boolean begun = cores.solveIfIdle(solver);
        solver.bestPlan().ifPresent(plan -> Json.written(out -> PlanFiles.write(problem, plan, out)));
        return begun;
    }

    /** By the recipe of the project's instances. */
    static Problem town(SplittableRandom random) {
        Problem.Builder town = Problem.builder("warm-up")
                .wasteTypes("paper", "plastic", "glass", "metal")
                .washing(new Washing(10, POINTS / 30))
                .addDepot(Depot.builder("depot").at(0, 0).build())
                .addVehicleType(VehicleType.builder("truck")
                        .count(10)
                        .capacity(320, 480, 190, 100)
                        .compactionRatio(0.6, 0.5, 0.8, 0.7)
                        .compactionCost(10)
                        .compactionTime(5)
                        .tank(400)
                        .maxDuration(8000)
                        .costPerDistance(0.69)
                        .build());
        for (int i = 0; i < 3; i++) {
            town.addSeparationSite(SeparationSite.builder("s" + i)
                    .at(random.nextInt(SIDE), random.nextInt(SIDE))
                    .serviceTime(30)
                    .build());
            town.addWaterStation(WaterStation.builder("w" + i)
                    .at(random.nextInt(SIDE), random.nextInt(SIDE))
                    .serviceTime(20)
                    .refillCost(120)
                    .build());
        }
        for (int i = 0; i < POINTS; i++) {
            town.addPoint(Point.builder("p" + i)
                    .at(random.nextInt(SIDE), random.nextInt(SIDE))
                    .waste(random.nextInt(10, 50), random.nextInt(15, 65), random.nextInt(5, 25), random.nextInt(2, 18))
                    .serviceTime(10)
                    .washTime(5)
                    .mustWash(random.nextInt(3) > 0)
                    .build());
        }
        return town.build();
    }
}
