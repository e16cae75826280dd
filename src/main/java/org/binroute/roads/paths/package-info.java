/** What a report needs from roads: the line of each leg, its turns, the side of each stop and the streets around. */
@NullMarked
package org.binroute.roads.paths;

import org.jspecify.annotations.NullMarked;
