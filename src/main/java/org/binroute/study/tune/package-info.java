/** The {@code tune} command's work: candidates are raced within a budget, and the winner is confirmed on new seeds. */
@NullMarked
package org.binroute.study.tune;

import org.jspecify.annotations.NullMarked;
