/** How much waste of each type a row stands for; {@code Amounts} is the way in. */
@NullMarked
package org.binroute.importer.waste;

import org.jspecify.annotations.NullMarked;
