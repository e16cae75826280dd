/**
 * Plans from a start plan. What is left of a day under way becomes a problem of its own, which the usual search solves,
 * and the routes that it finds go back to the start's trucks. Internal.
 */
@NullMarked
package org.binroute.replan;

import org.jspecify.annotations.NullMarked;
