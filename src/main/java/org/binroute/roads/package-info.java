/**
 * Puts a problem on real roads: finds the approaches of each place, and measures the legs between them for each kind of
 * truck. Internal; only commands that need roads load it. {@code graph} searches streets, {@code osm} reads them from a
 * map, {@code osrm} asks a server instead, and {@code paths} draws a plan's legs for reports.
 */
@NullMarked
package org.binroute.roads;

import org.jspecify.annotations.NullMarked;
