/**
 * Coordinate reference systems. Apache SIS reads their definitions and converts coordinates, and the EPSG dataset gives
 * areas of use and datum shifts. Files in plain degrees load none of this.
 */
@NullMarked
package org.binroute.importer.crs;

import org.jspecify.annotations.NullMarked;
