/** Immutable problems and plans, with builders. Public API. */
@NullMarked
package org.binroute.model;

import org.jspecify.annotations.NullMarked;
