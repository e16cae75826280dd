package org.binroute.search.strategy;

import org.binroute.search.solution.Snapshot;

/**
 * What one island sends to another.
 *
 * @param cycle how often the sender has started again; solutions of different cycles are not equally cooled
 */
public record Elite(Snapshot solution, int cycle) {}
