/** What it takes to open the files of earlier builds. Internal. */
@NullMarked
package org.binroute.io.migration;

import org.jspecify.annotations.NullMarked;
