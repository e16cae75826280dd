/**
 * Runs many solves and keeps what they give: a list of {@link org.binroute.study.campaign.Run}s goes in, checked
 * results come out, and a run that is already on disk is never done again.
 *
 * <p>A run is known by its content alone, and holds all that it needs, so that any
 * {@link org.binroute.study.campaign.Backend} can do it on any machine.
 */
@NullMarked
package org.binroute.study.campaign;

import org.jspecify.annotations.NullMarked;
