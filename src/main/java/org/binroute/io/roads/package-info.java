/**
 * Lengths, times and drawn paths along real roads: offline from an OpenStreetMap file with GraphHopper, or from an
 * OSRM server. Internal; only commands that need roads load it.
 */
@NullMarked
package org.binroute.io.roads;

import org.jspecify.annotations.NullMarked;
