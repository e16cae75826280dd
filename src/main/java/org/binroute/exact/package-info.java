/**
 * Proofs and lower bounds for the core model, and the same model as a MILP.
 *
 * <p>{@link org.binroute.exact.Prover} chains all routes into one path and finds the cheapest by best-first labelling.
 * Where few sets of points fit one trip, a step is a whole trip and prices on the points bound the rest; otherwise a
 * step is one point and a table over all subsets bounds the rest.
 *
 * <p>A <em>hub</em> is the depot or a site: where trips start and end. A <em>node</em> is a point or a hub. Sets of
 * points are bit masks. Nothing here shares code with the search, so each is a test of the other.
 *
 * <p>Each folder uses only those after it: {@code milp}, {@code trips}, {@code bound}, {@code labelling},
 * {@code instance} and {@code numeric}.
 */
@NullMarked
package org.binroute.exact;

import org.jspecify.annotations.NullMarked;
