/**
 * Reads an OpenStreetMap file, and decides from its tags where a given truck may drive and how fast. The rules follow
 * the OpenStreetMap wiki on access, conditional restrictions, barriers and turn restrictions.
 */
@NullMarked
package org.binroute.roads.osm;

import org.jspecify.annotations.NullMarked;
