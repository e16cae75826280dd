/** The calls under {@code /v1} that are answered at once. */
@NullMarked
package org.binroute.server.api;

import org.jspecify.annotations.NullMarked;
