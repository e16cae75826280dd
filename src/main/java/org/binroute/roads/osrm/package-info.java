/**
 * Approaches and legs from the table service of an OSRM server.
 */
@NullMarked
package org.binroute.roads.osrm;

import org.jspecify.annotations.NullMarked;
