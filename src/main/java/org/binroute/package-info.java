/**
 * The public face of the solver: {@link org.binroute.Solver}, its options and its result.
 *
 * <p>This package, {@code model}, {@code check} and the readers and writers directly in {@code io} are the API that
 * later releases keep. Everything else is internal, whatever its Java visibility.
 */
@NullMarked
package org.binroute;

import org.jspecify.annotations.NullMarked;
