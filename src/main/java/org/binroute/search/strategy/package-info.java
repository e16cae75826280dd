/** The decisions of the loop that a preset makes, and the longer steps between iterations that use several operators. */
@NullMarked
package org.binroute.search.strategy;

import org.jspecify.annotations.NullMarked;
