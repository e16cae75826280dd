/**
 * Makes problems from a {@link org.binroute.study.generate.Recipe}, and plants street rules round a plan.
 *
 * <p>A recipe gives the same problem on every JVM: draws come from a Mersenne Twister, and arithmetic keeps to what
 * Java defines bit for bit, which includes {@code Math.sqrt} and {@code StrictMath}.
 */
@NullMarked
package org.binroute.study.generate;

import org.jspecify.annotations.NullMarked;
