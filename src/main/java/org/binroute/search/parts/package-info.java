/**
 * Decomposition: a large plan as routes that islands take out, improve apart from the rest, and hand back. Everything
 * here but {@link org.binroute.search.parts.Confinement} is immutable, so islands can share it.
 */
@NullMarked
package org.binroute.search.parts;

import org.jspecify.annotations.NullMarked;
