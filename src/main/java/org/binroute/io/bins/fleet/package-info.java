/** Reads the fleet file: waste types, trucks, depots, sites, stations and washing. */
@NullMarked
package org.binroute.io.bins.fleet;

import org.jspecify.annotations.NullMarked;
