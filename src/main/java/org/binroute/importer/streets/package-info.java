/** Matches lines, names, areas and houses to the blocks of a map, for collection street by street. */
@NullMarked
package org.binroute.importer.streets;

import org.jspecify.annotations.NullMarked;
