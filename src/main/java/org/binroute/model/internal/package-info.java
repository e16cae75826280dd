/** Arithmetic that defines a rule of the model, and so must be the same bits for everyone. Not API. */
@NullMarked
package org.binroute.model.internal;

import org.jspecify.annotations.NullMarked;
