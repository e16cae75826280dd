package org.binroute;

import java.time.Duration;
import java.util.List;
import org.HdrHistogram.Histogram;

/** What the islands of one run did, summed over all of them. */
public interface Statistics {
    /** The wall time of the search, without building tables or checking the plan. */
    Duration searchTime();

    int threads();

    int islands();

    long iterations();

    /** How many moves and insertion positions were priced. */
    long evaluatedMoves();

    /** What the search threads allocated; measured only with {@link SolverOptions#profiled()}. */
    long allocatedBytes();

    long migrantsSent();

    /** Migrants that met a full queue, or were overtaken by a later one before use. */
    long migrantsDropped();

    /** Migrants that made the receiving island's solution cheaper. */
    long migrantsImproved();

    List<Operator> operators();

    /** For each twentieth of the run, the share of iterations that ended on a broken rule; NaN where none ran. */
    List<Double> infeasibleShares();

    /** Nanoseconds for an iteration, sampled; empty without {@link SolverOptions#profiled()}. */
    Histogram iterationTimes();

    /** Nanoseconds from sending a migrant to using it; empty without {@link SolverOptions#profiled()}. */
    Histogram migrationDelays();

    /** What one shake, move or crossover earned: how often it ran and lowered the cost, and by how much in all. */
    record Operator(String name, long calls, long improvements, double gain) {}
}
