package org.binroute.model;

import org.jspecify.annotations.Nullable;

/**
 * The moment of a day under way. A stop of that day is past if its truck had set off for it by then.
 *
 * @param day one of the problem's days; null for a problem of one day
 */
public record AsOf(double time, @Nullable String day) {}
