/**
 * Trips copied into contiguous arrays, on which a shake is tried, and kept or dropped, in a few microseconds.
 *
 * <p>A draft sees driving, wages, loads, compactions, water, the length of the day, access, areas and windows. It is blind
 * to the other rules, so what is kept here is then written to the solution, and judged there.
 */
@NullMarked
package org.binroute.search.cost.draft;

import org.jspecify.annotations.NullMarked;
