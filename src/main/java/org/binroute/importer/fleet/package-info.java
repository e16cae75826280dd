/** Reads the fleet file: waste types, trucks, depots, sites, stations and washing. */
@NullMarked
package org.binroute.importer.fleet;

import org.jspecify.annotations.NullMarked;
