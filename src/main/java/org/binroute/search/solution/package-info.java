/**
 * The routes that one island works on, each a sequence of contiguous trips, and the journal that undoes changes to
 * them. Nothing here knows a price.
 *
 * <p>Trips and routes carry two kinds of number, both kept by the rules in {@code cost}. A <em>summary</em> follows every
 * insertion and removal, and prices the next in constant time. {@link org.binroute.search.solution.Figures} are exact,
 * and are worked out only for a change that may be kept.
 */
@NullMarked
package org.binroute.search.solution;

import org.jspecify.annotations.NullMarked;
