/**
 * The problem as flat arrays. It is built once, then only read, by all islands.
 *
 * <p>A <em>place</em> is an index of the {@link org.binroute.network.Places}: visits first, then depots, sites and
 * stations. Times count from {@link org.binroute.search.data.TimeWindows#origin}.
 */
@NullMarked
package org.binroute.search.data;

import org.jspecify.annotations.NullMarked;
