/**
 * The paper's multigraph model, written as an LP file for other solvers. A proof does not use it.
 */
@NullMarked
package org.binroute.exact.milp;

import org.jspecify.annotations.NullMarked;
