/** Route sheets and the calendar of collection days, for spreadsheets. */
@NullMarked
package org.binroute.report.sheet;

import org.jspecify.annotations.NullMarked;
