/**
 * A core problem in numbers, and what a proof may spend on it. Every other folder builds on this one.
 *
 * <p>It refuses street rules, sets aside the points that no plan can serve, and lists the undominated links between nodes.
 */
@NullMarked
package org.binroute.exact.instance;

import org.jspecify.annotations.NullMarked;
