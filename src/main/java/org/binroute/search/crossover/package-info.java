/** MX1, the merge crossover: on one region of two elites, or on their whole tours as in the paper. */
@NullMarked
package org.binroute.search.crossover;

import org.jspecify.annotations.NullMarked;
