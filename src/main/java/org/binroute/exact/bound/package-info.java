/**
 * Lower bounds that need no list of trips: Held and Karp's table for the rest of a small plan, and a combinatorial bound
 * for whole plans of any size.
 */
@NullMarked
package org.binroute.exact.bound;

import org.jspecify.annotations.NullMarked;
