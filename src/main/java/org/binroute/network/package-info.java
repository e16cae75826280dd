/**
 * Read-only tables that all islands share: legs, cheapest detours and neighbours. Internal.
 *
 * <p>A <em>place</em> is an index of {@link org.binroute.network.Places}. Tables are flat arrays, built row by row
 * through a {@link org.binroute.network.Kernel}. Above a size limit a table is not stored, and its entries are computed
 * when asked for.
 */
@NullMarked
package org.binroute.network;

import org.jspecify.annotations.NullMarked;
