/** The roads behind a problem with matrices, read as a network, to draw its legs and to add a site. */
@NullMarked
package org.binroute.roads.stored;

import org.jspecify.annotations.NullMarked;
