/**
 * The sources of roads. Internal; only commands that need them load it. {@code osm} reads a map, {@code graph} makes a
 * network of it, {@code osrm} asks a server instead, and {@code paths} draws a plan's legs for reports.
 */
@NullMarked
package org.binroute.roads;

import org.jspecify.annotations.NullMarked;
