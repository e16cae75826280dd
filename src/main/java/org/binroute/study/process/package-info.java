/** Starts solvers as processes of their own: through the launcher, held to some cores, and never left running. */
@NullMarked
package org.binroute.study.process;

import org.jspecify.annotations.NullMarked;
