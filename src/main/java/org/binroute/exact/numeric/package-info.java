/**
 * Numerical routines that know nothing of routing.
 */
@NullMarked
package org.binroute.exact.numeric;

import org.jspecify.annotations.NullMarked;
