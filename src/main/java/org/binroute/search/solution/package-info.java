/**
 * The routes that one island works on, with plain sums over them and an undo journal. Nothing here knows a price.
 *
 * <p>A <em>node</em> is an entry of a route and stands at a place. A visit is the node with that visit's
 * number; each route has a start and an end node; every call at a site or station is a <em>stop</em> node. A {@link
 * org.binroute.search.solution.Trip} runs from one site to the next and a {@link org.binroute.search.solution.Tank}
 * from one refill to the next; each is named by the node that opens it.
 */
@NullMarked
package org.binroute.search.solution;

import org.jspecify.annotations.NullMarked;
