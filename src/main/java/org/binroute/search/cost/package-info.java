/**
 * The only place that prices routes. Moves know no rule, and rules know no move.
 *
 * <p>The <em>value</em> of a solution is its cost plus the penalties for the rules that it breaks. Each rule has one
 * file, and answers there in three tiers: a <em>screen</em> that discards most candidates from a few rough figures, an
 * <em>estimate</em> from summaries of the pieces that a candidate is made of, and an <em>exact</em> walk along a route.
 */
@NullMarked
package org.binroute.search.cost;

import org.jspecify.annotations.NullMarked;
