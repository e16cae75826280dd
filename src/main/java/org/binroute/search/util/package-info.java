/** Containers, random numbers and counters that allocate nothing once made. They know nothing of routing. */
@NullMarked
package org.binroute.search.util;

import org.jspecify.annotations.NullMarked;
