/**
 * Paths of least weight through a road network. Internal.
 *
 * <p>{@link org.binroute.network.graph.Chains} reduces the network to its junctions, {@link
 * org.binroute.network.graph.Hierarchy} adds shortcuts between those, and {@link org.binroute.network.graph.HubLabels}
 * reads any one path off the hierarchy. All rank paths as {@link org.binroute.network.graph.Ways} does.
 */
@NullMarked
package org.binroute.network.graph;

import org.jspecify.annotations.NullMarked;
