package org.binroute;

import java.time.Duration;

/**
 * A new best plan: it serves more points than the last, or as many for less.
 *
 * @param elapsed the time since solving began
 * @param iteration how many iterations the island that found it had done
 */
public record Improvement(Duration elapsed, long iteration, double cost, int unserved) {}
