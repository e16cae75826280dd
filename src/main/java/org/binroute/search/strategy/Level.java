package org.binroute.search.strategy;

import org.binroute.search.StrategyParameters.Crossover;

/**
 * A solution's mean value over its recent iterations. While the search is hot, the value of one moment is mostly chance,
 * but the mean tells which of two shapes of plan will cool to the cheaper one.
 */
final class Level {
    private double mean;
    private int count;

    double mean() {
        return count == 0 ? Double.POSITIVE_INFINITY : mean;
    }

    void add(double value) {
        count = Math.min(count + 1, Crossover.LEVEL_MEMORY);
        mean += (value - mean) / count;
    }

    /** For a solution that has given way to one of this level. */
    void set(double other) {
        mean = other;
    }

    void clear() {
        count = 0;
    }
}
