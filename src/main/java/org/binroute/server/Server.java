package org.binroute.server;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinBindException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.binroute.model.InputException;
import org.binroute.roads.OsmRoads;
import org.binroute.server.api.Calls;
import org.binroute.server.api.Cores;
import org.binroute.server.api.ImportRoutes;
import org.binroute.server.api.PlanRoutes;
import org.binroute.server.api.StoreRoutes;
import org.binroute.server.http.Failure;
import org.binroute.server.http.Guard;
import org.binroute.server.http.Intake;
import org.binroute.server.http.Json;
import org.binroute.server.http.Metrics;
import org.binroute.server.http.Quota;
import org.binroute.server.jobs.JobRoutes;
import org.binroute.server.jobs.Jobs;
import org.binroute.server.page.Page;
import org.binroute.server.store.Documents;
import org.binroute.server.store.Problems;
import org.binroute.server.store.Store;
import org.binroute.server.vroom.VroomRoutes;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/** A running service. */
public final class Server implements AutoCloseable {
    private static final int SHORTEST_TOKEN = 16;

    /** Jetty's own, and those of requests that wait in no line, such as {@code /health}. */
    private static final int SPARE_THREADS = 64;

    /** Java's 50 is less than a burst, and a connection that does not fit in is tried again only a second later. */
    private static final int BACKLOG = 1024;

    /** At the end, requests that are still under way are interrupted after half of this. */
    private static final int GRACE_MILLIS = 1000;

    private final Settings settings;
    private final Store store;
    private final Problems problems;
    private final Cores cores;
    private final Jobs jobs;
    private final WarmUp warmUp;
    private final Javalin http;

    /**
     * How a service runs.
     *
     * @param port 0 for any that is free
     * @param threads how many search at once
     * @param roads those for imports and for VROOM's coordinates
     * @param log takes the service's own faults
     */
    public record Settings(
            InetAddress host,
            int port,
            @Nullable String token,
            Path store,
            int threads,
            Quota quota,
            @Nullable OsmRoads roads,
            Consumer<Throwable> log) {
        public Settings {
            if (token == null && !host.isLoopbackAddress()) {
                throw new InputException("others can reach " + host.getHostAddress()
                        + ", so the service needs a token there: set BINROUTE_TOKEN");
            }
            if (token != null && !token.matches("[!-~]{" + SHORTEST_TOKEN + ",}")) {
                throw new InputException("a token needs at least " + SHORTEST_TOKEN
                        + " characters, all of ASCII and none of them a blank");
            }
        }

        /** On any free port of this machine, with two threads. */
        public static Settings local(Path store) {
            return new Settings(
                    InetAddress.getLoopbackAddress(), 0, null, store, 2, Quota.DEFAULT, null, Settings::asUncaught);
        }

        private static void asUncaught(Throwable fault) {
            Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), fault);
        }
    }

    private Server(Settings settings) throws IOException {
        this.settings = settings;
        cores = new Cores(settings.threads, settings.quota);
        store = new Store(settings.store, settings.quota.storeBytes());
        problems = new Problems(store, settings.quota);
        jobs = new Jobs(store, problems, cores, settings.quota, settings.log);
        http = Javalin.create(this::configure);
        warmUp = new WarmUp(settings, http, cores);
    }

    /** Returns once the service answers. */
    public static Server start(Settings settings) throws IOException {
        Server server = new Server(settings);
        server.jobs.resume();
        try {
            server.http.start();
        } catch (JavalinBindException e) {
            server.close();
            throw new InputException(
                    "cannot listen on port " + settings.port + " of " + settings.host.getHostAddress()
                            + ": it is in use, or not ours to take",
                    e);
        }
        return server;
    }

    /** Starts threads and gets the code compiled, in the background, while there is nothing else to solve. */
    public void warmUp() {
        warmUp.start();
    }

    public URI address() {
        String host = settings.host.getHostAddress();
        return URI.create("http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + http.port() + "/");
    }

    @Override
    public void close() throws IOException {
        warmUp.stop();
        http.stop();
        jobs.close();
        cores.close();
        store.close();
    }

    private void configure(JavalinConfig config) {
        Quota quota = settings.quota;
        int places = 2 * settings.threads + 2;
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.prefer405over404 = true;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.http.maxRequestSize = quota.requestBytes();
        config.jetty.multipartConfig.maxTotalRequestSize(quota.requestBytes(), SizeUnit.BYTES);
        config.jetty.multipartConfig.cacheDirectory(store.folder("tmp").toString());
        // Calls, uploads, solves and listeners each hold a thread while they wait.
        QueuedThreadPool threads = new QueuedThreadPool(4 * (places + quota.queue()) + SPARE_THREADS);
        threads.setStopTimeout(GRACE_MILLIS);
        config.jetty.threadPool = threads;
        config.jetty.addConnector((jetty, protocol) -> {
            ServerConnector connector = new ServerConnector(jetty, new HttpConnectionFactory(protocol));
            connector.setHost(settings.host.getHostAddress());
            connector.setPort(settings.port);
            connector.setAcceptQueueSize(BACKLOG);
            return connector;
        });

        Intake intake = new Intake(places, quota);
        Metrics metrics = new Metrics()
                .gauge("threads", "The threads that solves share.", cores::threads)
                .gauge("calls", "Requests that are being read or worked on, or wait for that.", intake::length)
                .gauge("solves", "Solves that run or wait, apart from jobs.", cores::length)
                .gauge("jobs", "Jobs that run or wait.", jobs::length)
                .gauge("warming", "1 while the service warms itself up.", () -> warmUp.isUnderWay() ? 1 : 0);
        config.requestLogger.http((ctx, millis) -> {
            if (!WarmUp.made(ctx)) {
                metrics.handle(ctx, millis);
            }
        });
        config.router.handlerWrapper(endpoint -> survivingErrors(intake.wrap(endpoint)));
        config.routes.before(new Guard(settings.token));
        config.routes.exception(Exception.class, this::fail);
        config.routes.exception(HttpResponseException.class, this::fail);
        config.routes.get("/metrics", ctx -> ctx.contentType(Metrics.MEDIA_TYPE).result(metrics.text()));
        addRoutes(config.routes);
    }

    private void addRoutes(RoutesConfig routes) {
        Calls calls = new Calls(problems);
        routes.get("/health", ctx -> {});
        routes.get("/openapi.json", ctx -> Json.sendWritten(ctx, OpenApi.description()));
        new StoreRoutes(problems, new Documents(store, store.folder("work"), "work"), calls).addTo(routes);
        new ImportRoutes(store, problems, settings.quota, settings.roads).addTo(routes);
        new PlanRoutes(problems, calls, cores).addTo(routes);
        new JobRoutes(jobs, calls, settings.quota).addTo(routes);
        Page.addTo(routes, calls);
        new VroomRoutes(cores, settings.quota.points(), settings.roads).addTo(routes);
    }

    /** Javalin would answer a request that runs out of memory or stack without a word. */
    private Handler survivingErrors(Handler handler) {
        return ctx -> {
            try {
                handler.handle(ctx);
            } catch (VirtualMachineError e) {
                fail(e, ctx);
            }
        };
    }

    private void fail(Throwable cause, Context ctx) {
        Failure failure = Failure.of(cause, settings.log);
        failure.send(ctx, VroomRoutes.serves(ctx) ? VroomRoutes.error(failure) : Map.of("error", failure.message()));
    }
}
