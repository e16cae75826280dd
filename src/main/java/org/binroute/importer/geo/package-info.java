/** Positions and areas: their notations, their coordinate systems and where on the globe they lie. */
@NullMarked
package org.binroute.importer.geo;

import org.jspecify.annotations.NullMarked;
