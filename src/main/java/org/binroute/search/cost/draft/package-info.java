/**
 * The screen for whole shakes: trips copied into contiguous arrays, on which a shake is tried in a few microseconds.
 *
 * <p>A draft sees driving, wages, loads, compactions, the length of the day, access, areas and windows. It is blind to the
 * other rules, so a shake that passes here is still made in the solution, and judged there.
 */
@NullMarked
package org.binroute.search.cost.draft;

import org.jspecify.annotations.NullMarked;
