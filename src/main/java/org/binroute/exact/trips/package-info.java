/**
 * Labelling by whole trips: their enumeration, the extension by one trip, and a Lagrangian bound over chains of them.
 */
@NullMarked
package org.binroute.exact.trips;

import org.jspecify.annotations.NullMarked;
