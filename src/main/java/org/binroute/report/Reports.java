package org.binroute.report;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.binroute.Improvement;
import org.binroute.io.text.AtomicFiles;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.report.measure.Space;

/**
 * The report files of one problem, each in the format that its extension names.
 *
 * <p>Prepare them before a search and write them after it: a bad file name then wastes no search, and reading a road
 * map does not overrun the time budget.
 */
public final class Reports implements AutoCloseable {
    private final Problem problem;
    private final List<Path> files;
    private final Cartography cartography;

    private Reports(Problem problem, List<Path> files, Cartography cartography) {
        this.problem = problem;
        this.files = List.copyOf(files);
        this.cartography = cartography;
    }

    /**
     * Looks at the files, and reads the problem's road map if any of them draws routes.
     *
     * @throws org.binroute.model.InputException if a file is not writable, or its format is unknown or cannot show
     *     this problem
     */
    public static Reports prepare(Problem problem, List<Path> files) {
        boolean drawn = false;
        for (Path file : files) {
            Format format = Format.of(file);
            format.requireSuits(Space.of(problem), file);
            AtomicFiles.requireWritable(file);
            drawn |= format.drawsRoutes();
        }
        return new Reports(problem, files, drawn ? Cartography.onRoads(problem) : Cartography.straight(problem));
    }

    /**
     * Checks a plan and writes every file.
     *
     * @param convergence how the search reached the plan; may be empty
     * @throws IllegalArgumentException if the plan breaks a rule
     */
    public void write(Plan plan, List<Improvement> convergence) {
        if (files.isEmpty()) {
            return;
        }
        Report report = Report.of(problem, plan, convergence, cartography);
        for (Path file : files) {
            AtomicFiles.write(file, Format.of(file).content(report));
        }
    }

    /** Why routes will be drawn as straight lines although the problem names a road map. */
    public Optional<String> warning() {
        return cartography.warning();
    }

    /** About how long {@link #write(Plan, List)} takes in a fresh JVM, for a search to leave free. */
    public Duration timeToWrite() {
        int points = problem.points().size();
        Duration time = cartography.timeToDraw(points);
        for (Path file : files) {
            time = time.plus(Format.of(file).timeToWrite(points));
        }
        return time;
    }

    @Override
    public void close() {
        cartography.close();
    }
}
