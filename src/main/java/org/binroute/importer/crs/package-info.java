/**
 * Coordinate reference systems. Apache SIS reads their definitions and undoes their projections, the EPSG dataset gives
 * areas of use and datum shifts, and proj4j applies the shifts. Files in plain degrees load none of this.
 */
@NullMarked
package org.binroute.importer.crs;

import org.jspecify.annotations.NullMarked;
