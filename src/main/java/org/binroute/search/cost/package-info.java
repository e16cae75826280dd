/**
 * The only place that prices routes. Operators know no rule, and rules know no operator.
 *
 * <p>The <em>value</em> of a solution is its cost plus the penalties for the rules that it breaks. Each rule has one
 * file. It keeps a <em>summary</em> that prices an insertion or a removal in constant time, <em>settles</em> a changed
 * trip or route exactly, and <em>walks</em> any list of places, which is also what tests compare the other two with.
 */
@NullMarked
package org.binroute.search.cost;

import org.jspecify.annotations.NullMarked;
