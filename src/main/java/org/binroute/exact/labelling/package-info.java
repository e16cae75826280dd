/**
 * A best-first labelling algorithm for the shortest path with resource constraints.
 *
 * <p>An {@link org.binroute.exact.labelling.Extension} makes a label's successors. Dominance, symmetry and a {@link
 * org.binroute.exact.labelling.CompletionBound} discard them.
 */
@NullMarked
package org.binroute.exact.labelling;

import org.jspecify.annotations.NullMarked;
