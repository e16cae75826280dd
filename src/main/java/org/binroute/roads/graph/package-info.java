/**
 * Streets as flat arrays, and the searches on them. An <em>edge</em> is a street between two nodes, and an <em>arc</em>
 * is an edge in one direction. Nothing here knows about map tags or problems, and nothing needs a library but
 * snapping, so a report starts quickly.
 */
@NullMarked
package org.binroute.roads.graph;

import org.jspecify.annotations.NullMarked;
