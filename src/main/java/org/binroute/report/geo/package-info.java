/** Routes for mapping programs and navigation devices. */
@NullMarked
package org.binroute.report.geo;

import org.jspecify.annotations.NullMarked;
