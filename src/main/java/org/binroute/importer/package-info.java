/**
 * Turns a town's own bin list and a fleet file into a problem, in kilometres and minutes since midnight. Internal;
 * {@link org.binroute.importer.Importer} is the way in.
 *
 * <p>{@code format} reads any file as a {@code table} of text. {@code geo}, {@code waste} and {@code visit} read its
 * columns, this package joins rows into points, {@code fleet} adds the rest, {@code crew} settles who drives
 * what, and {@code sensor} which bins are due. Whatever is assumed or left out along the way is told through {@code Notes}.
 */
@NullMarked
package org.binroute.importer;

import org.jspecify.annotations.NullMarked;
