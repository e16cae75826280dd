/**
 * What-if comparisons: changes a problem one {@link org.binroute.study.compare.Factor} at a time or several at once,
 * solves each scenario over several seeds, and sets the results against those of the base.
 */
@NullMarked
package org.binroute.study.compare;

import org.jspecify.annotations.NullMarked;
