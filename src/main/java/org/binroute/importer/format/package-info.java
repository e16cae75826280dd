/** Opens a file of any format as a table; {@code Tables} is the way in. */
@NullMarked
package org.binroute.importer.format;

import org.jspecify.annotations.NullMarked;
