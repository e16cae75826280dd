/** What one kind of truck may do on the streets of a map, and the network that follows from that. */
@NullMarked
package org.binroute.roads.graph;

import org.jspecify.annotations.NullMarked;
