/** Reads single values as people type them: words, numbers and times. {@code Notes} tells the user what was found. */
@NullMarked
package org.binroute.importer.value;

import org.jspecify.annotations.NullMarked;
