/** How often and on which days a point is visited, whether it may be left out, and which round serves it today. */
@NullMarked
package org.binroute.importer.visit;

import org.jspecify.annotations.NullMarked;
