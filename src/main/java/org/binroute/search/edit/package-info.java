/** A planner's changes to a plan, which may break rules: completing an order of points, and finding room for one. */
@NullMarked
package org.binroute.search.edit;

import org.jspecify.annotations.NullMarked;
