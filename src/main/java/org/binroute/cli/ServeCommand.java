package org.binroute.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.binroute.SolverOptions;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;
import org.binroute.model.Limits;
import org.binroute.roads.OsmRoads;
import org.binroute.server.Server;
import org.binroute.server.http.Quota;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        sortOptions = false,
        showDefaultValues = true,
        description = {
            "Run the solver as a service, with a page on which a planner edits her rounds.",
            "With BINROUTE_TOKEN set, callers must send that token. Any host but loopback needs one."
        })
final class ServeCommand implements Callable<Integer> {
    private static final int HIGHEST_PORT = 65_535;

    @Spec
    private CommandSpec spec;

    @Option(names = "--port", paramLabel = "N", description = "The port, or 0 for any that is free.")
    private int port = 3000;

    @Option(names = "--host", paramLabel = "ADDRESS", description = "The address to listen on.")
    private String host = "127.0.0.1";

    @Option(names = "--store", paramLabel = "DIR", description = "Where problems, plans, jobs and work are kept.")
    private Path store = Path.of("binroute-store");

    @Option(names = "--osm", paramLabel = "MAP", description = "An OpenStreetMap extract, for imports and VROOM.")
    private @Nullable Path osm;

    @Option(names = "--threads", paramLabel = "T", description = "How many threads search at once.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--queue", paramLabel = "N", description = "How many calls, uploads, solves or jobs may wait.")
    private int queue = Quota.DEFAULT.queue();

    @Option(names = "--max-time", paramLabel = "TIME", defaultValue = "1h", description = "The longest budget.")
    private Duration maxTime = Quota.DEFAULT.jobTime();

    @Option(names = "--max-points", paramLabel = "N", description = "The most points of a problem.")
    private int maxPoints = Quota.DEFAULT.points();

    @Option(names = "--max-request", paramLabel = "MIB", description = "The largest request.")
    private int maxRequest = (int) (Quota.DEFAULT.requestBytes() >> 20);

    @Option(names = "--max-store", paramLabel = "MIB", description = "The most that the store may hold.")
    private int maxStore = (int) (Quota.DEFAULT.storeBytes() >> 20);

    @Override
    public Integer call() throws IOException, InterruptedException {
        Server.Settings settings = settings();
        CountDownLatch stop = new CountDownLatch(1);
        StopSignals signals = StopSignals.calling(stop::countDown);
        try (signals;
                Server server = Server.start(settings)) {
            server.warmUp();
            spec.commandLine()
                    .getOut()
                    .println("Serving " + server.address() + " from " + store + "; Ctrl-C stops it.");
            stop.await();
        }
        return ExitCodes.DONE;
    }

    private Server.Settings settings() {
        PrintWriter err = spec.commandLine().getErr();
        Quota quota = new Quota(
                (long) within("--max-request", maxRequest, 1, TextFiles.MAX_BYTES >> 20) << 20,
                within("--max-points", maxPoints, 1, Limits.MAX_POINTS),
                maxTime,
                within("--queue", queue, 0, 10_000),
                (long) within("--max-store", maxStore, 1, Integer.MAX_VALUE) << 20);
        return new Server.Settings(
                address(),
                within("--port", port, 0, HIGHEST_PORT),
                System.getenv("BINROUTE_TOKEN"),
                store,
                within("--threads", threads, 1, SolverOptions.MAX_PARALLELISM),
                quota,
                osm == null ? null : OsmRoads.load(osm),
                fault -> fault.printStackTrace(err));
    }

    private InetAddress address() {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new InputException("--host: there is no address " + host, e);
        }
    }

    private static int within(String flag, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InputException(flag + " must be from " + least + " to " + most + ", but is " + value);
        }
        return value;
    }
}
