package org.binroute.server;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.javalin.Javalin;
import io.javalin.http.Context;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.Objects;
import java.util.SplittableRandom;
import org.binroute.Editor;
import org.binroute.Solver;
import org.binroute.io.PlanFiles;
import org.binroute.io.ProblemFiles;
import org.binroute.model.Depot;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;
import org.binroute.model.WaterStation;
import org.binroute.server.api.Cores;
import org.binroute.server.http.Json;
import org.binroute.server.http.Value;
import org.binroute.server.page.Page;
import org.eclipse.jetty.util.thread.ThreadPool.SizedThreadPool;

/** Takes calls, solves and edits plans until Java has compiled that code, since it is several times slower before. */
final class WarmUp {
    private static final int ROUNDS = 60;
    private static final Duration ROUND = Duration.ofMillis(250);
    private static final int CALLS_A_ROUND = 15;
    private static final int POINTS = 500;
    private static final int SIDE = 1000;
    private static final String AGENT = "binroute-warm-up";

    /** Threads start one after another, so a burst that had to start its own would hold up all that comes after it. */
    private static final int READY_THREADS = 256;

    private final Server.Settings settings;
    private final Javalin http;
    private final Cores cores;
    private final Thread thread = new Thread(this::run, "warm-up");

    WarmUp(Server.Settings settings, Javalin http, Cores cores) {
        this.settings = settings;
        this.http = http;
        this.cores = cores;
        thread.setDaemon(true);
    }

    static boolean made(Context ctx) {
        return AGENT.equals(ctx.userAgent());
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
        SizedThreadPool threads = (SizedThreadPool) http.jettyServer().threadPool();
        threads.setMinThreads(Math.min(READY_THREADS, threads.getMaxThreads()));
        InetAddress host = settings.host().isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : settings.host();
        InetSocketAddress own = new InetSocketAddress(host, http.port());
        try {
            for (int round = 0; round < ROUNDS && !thread.isInterrupted(); round++) {
                // Callers' own solves warm the code as well.
                if (solve(town(new SplittableRandom(round)))) {
                    call(own);
                } else {
                    Thread.sleep(ROUND.toMillis());
                }
            }
        } catch (InterruptedException stopped) {
            thread.interrupt();
        }
    }

    /** As in a burst, one solve is refused at once and one takes its turn. That one has no problem to solve. */
    private void call(InetSocketAddress own) {
        for (int calls = 0; calls < CALLS_A_ROUND && cores.length() == 0 && !thread.isInterrupted(); calls++) {
            call(own, "GET /health", 0, "");
            call(own, "POST /v1/solve", Integer.MAX_VALUE, "");
            call(own, "POST /v1/solve?time=1ms", 2, "{}");
        }
    }

    /** By a real connection, since most of what a burst costs is Java's and Jetty's code for those. */
    private void call(InetSocketAddress own, String request, int length, String body) {
        String text = String.join(
                "\r\n",
                request + " HTTP/1.1",
                "Host: localhost",
                "Connection: close",
                "User-Agent: " + AGENT,
                "Authorization: " + Objects.toString(settings.token(), "none"),
                "Content-Length: " + length,
                "",
                body);
        try (Socket socket = new Socket(own.getAddress(), own.getPort())) {
            socket.getOutputStream().write(text.getBytes(US_ASCII));
            socket.getInputStream().readAllBytes();
        } catch (IOException stopping) {
            // Nothing is lost but warmth.
        }
    }

    private boolean solve(Problem town) {
        Problem problem =
                ProblemFiles.read(new ByteArrayInputStream(Json.written(out -> ProblemFiles.write(town, out))), "town");
        Editor editor = new Editor(problem);
        Solver solver = editor.solver(cores.options().time(ROUND).build());
        boolean begun = cores.solveIfIdle(solver);
        if (begun && cores.length() == 0) {
            solver.bestPlan().filter(plan -> !plan.routes().isEmpty()).ifPresent(plan -> edit(editor, plan));
        }
        return begun;
    }

    private static void edit(Editor editor, Plan plan) {
        Value sent = Value.of(Json.written(out -> PlanFiles.write(editor.problem(), plan, out)));
        Page.rehearse(editor, sent.read((in, name) -> PlanFiles.read(in, "plan", editor.problem())));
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
