/** Who drives what: today's rounds, the trucks that bear their names, the planner's locks, and the price of changing crews. */
@NullMarked
package org.binroute.importer.crew;

import org.jspecify.annotations.NullMarked;
