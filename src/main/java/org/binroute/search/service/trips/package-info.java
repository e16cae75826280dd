/** The trip level: routes as sequences of whole trips, with their directions, sites and refills chosen again. */
@NullMarked
package org.binroute.search.service.trips;

import org.jspecify.annotations.NullMarked;
