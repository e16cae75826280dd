package org.binroute.report;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.binroute.Improvement;
import org.binroute.io.text.AtomicFiles;
import org.binroute.io.text.FileKind;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.report.content.Cartography;
import org.binroute.report.content.Report;
import org.binroute.report.page.PageExtras;
import org.binroute.report.page.TileServer;
import org.jspecify.annotations.Nullable;

/**
 * The report files of one problem, each in the format that its name says.
 *
 * <p>Prepare them before a search and write them after it: a bad file name then wastes no search, and the road map is
 * read while the search runs.
 */
public final class Reports {
    private final Problem problem;
    private final List<Path> files;
    private final CompletableFuture<Cartography> cartography;
    private @Nullable Plan today;
    private @Nullable TileServer tiles = TileServer.OPEN_STREET_MAP;

    private Reports(Problem problem, List<Path> files, CompletableFuture<Cartography> cartography) {
        this.problem = problem;
        this.files = List.copyOf(files);
        this.cartography = cartography;
    }

    /**
     * Looks at the files, and starts to read the problem's road map on a thread of its own.
     *
     * @throws InputException if a file is not writable, or its format is unknown or cannot show this problem
     */
    public static Reports prepare(Problem problem, List<Path> files) {
        for (Path file : files) {
            Format.of(file).requireSuits(problem, file);
            AtomicFiles.requireWritable(file);
        }
        return new Reports(
                problem,
                files,
                Cartography.hasRoads(problem)
                        ? CompletableFuture.supplyAsync(() -> Cartography.of(problem), Reports::startDaemon)
                        : CompletableFuture.completedFuture(Cartography.straight(problem)));
    }

    /** What a report of this name is. */
    public static FileKind kindOf(Path file) {
        return Format.of(file).kind;
    }

    /** A run that fails must not wait for a map that it will never draw. */
    private static void startDaemon(Runnable task) {
        Thread thread = new Thread(task, "road-map");
        thread.setDaemon(true);
        thread.start();
    }

    /** Sets the plan beside the rounds that are driven today, which may break rules. */
    public Reports beside(@Nullable Plan todaysRounds) {
        files.forEach(file -> Format.of(file).requireEarlierPlan(todaysRounds != null));
        today = todaysRounds;
        return this;
    }

    /** Chooses the server of the page's background map; without one the page offers none. */
    public Reports withTiles(@Nullable TileServer server) {
        tiles = server;
        return this;
    }

    /**
     * Writes every file, with any faults of the plan marked.
     *
     * @param convergence how the search reached the plan; may be empty
     * @param notices sentences about the plan that a reader of the page must not miss
     * @return why routes are drawn as straight lines although the problem names a road map, if they are
     */
    public Optional<String> write(Plan plan, List<Improvement> convergence, List<String> notices) {
        Cartography drawing = awaitCartography();
        Report report = Report.of(problem, plan, today, drawing);
        PageExtras extras = new PageExtras(convergence, notices, tiles);
        for (Path file : files) {
            AtomicFiles.write(file, Format.of(file).content(report, extras));
        }
        return drawing.warning();
    }

    private Cartography awaitCartography() {
        try {
            return cartography.join();
        } catch (CompletionException e) {
            // Running out of memory has a message of its own.
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e;
        }
    }

    /** About how long {@link #write} takes in a fresh JVM once the road map is read, for a search to leave free. */
    public Duration timeToWrite() {
        int visits = 0;
        for (Point point : problem.points()) {
            int[] patterns = problem.week().patterns(point);
            visits += patterns.length == 0 ? 0 : Integer.bitCount(patterns[0]);
        }
        Duration time = Cartography.timeToDraw(problem, visits);
        for (Path file : files) {
            time = time.plus(Format.of(file).timeToWrite(visits));
        }
        return time;
    }
}
