/** Plans the coming days from what sensors read: which bins are due by when, and what emptying the others is worth. */
@NullMarked
package org.binroute.importer.sensor;

import org.jspecify.annotations.NullMarked;
