/** What every format shows: a checked plan laid out by day, truck and stop, in the words that all formats share. */
@NullMarked
package org.binroute.report.content;

import org.jspecify.annotations.NullMarked;
