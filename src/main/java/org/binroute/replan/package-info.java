/**
 * Re-plans a day that is under way. What is left of it becomes a problem of its own, which the usual search solves.
 * Internal.
 */
@NullMarked
package org.binroute.replan;

import org.jspecify.annotations.NullMarked;
