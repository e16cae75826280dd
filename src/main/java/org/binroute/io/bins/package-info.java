/**
 * Turns a town's own bin list and a fleet file into a problem, in kilometres and minutes since midnight. Internal;
 * {@link org.binroute.io.bins.Importer} is the way in.
 *
 * <p>Every format is first read as a {@code Table} of text. {@code Columns} finds what each column means, {@code
 * Positions} and {@code Amounts} read the cells, {@code Grouping} joins bins into points, and {@code Fleet} adds the
 * rest. Whatever is assumed or left out along the way is told through {@code Notes}.
 */
@NullMarked
package org.binroute.io.bins;

import org.jspecify.annotations.NullMarked;
