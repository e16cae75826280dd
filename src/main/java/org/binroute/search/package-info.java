/**
 * One hybrid variable neighbourhood search: shake, descend, repair, accept. Internal.
 *
 * <p>A <em>node</em> is an entry of a route. Points are nodes with their own place's index; each route has a start and
 * an end node; every call at a site or station is a <em>visit</em> node. A {@link org.binroute.search.Trip} runs from
 * one unloading to the next and a {@link org.binroute.search.Tank} from one refill to the next; each is named by the
 * node that opens it.
 *
 * <p>The <em>value</em> of a solution is its cost plus the price of the rules that it breaks. An iteration changes the
 * {@link org.binroute.search.Solution} in place and then commits or rolls back, at a cost in proportion to the change.
 *
 * <p>{@link org.binroute.search.Instance} and {@link org.binroute.search.Snapshot} are immutable and shared. Everything
 * else belongs to one island's thread, and allocates nothing once warm.
 */
@NullMarked
package org.binroute.search;

import org.jspecify.annotations.NullMarked;
