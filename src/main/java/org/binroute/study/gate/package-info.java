/** The {@code gate} command's work: runs from before and after a change are paired, and judged against a margin. */
@NullMarked
package org.binroute.study.gate;

import org.jspecify.annotations.NullMarked;
