/**
 * Writes down the rounds that are driven today as a plan, with what a list leaves out filled in. Nothing is improved,
 * and the plan may break rules; {@code TodaysPlan} is the way in.
 */
@NullMarked
package org.binroute.importer.today;

import org.jspecify.annotations.NullMarked;
