package org.binroute.study.gate;

import org.jspecify.annotations.Nullable;

/**
 * How much worse, in percent, a change may make the mean of the paired runs.
 *
 * @param wallTime null for no limit
 */
public record Margins(double cost, @Nullable Double wallTime) {}
