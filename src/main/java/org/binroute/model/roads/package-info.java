/**
 * Puts places on a network of roads: finds where a truck stands for each, and cuts the links there. Internal. An import
 * uses it, and so does building a problem in which some place has only a position.
 */
@NullMarked
package org.binroute.model.roads;

import org.jspecify.annotations.NullMarked;
