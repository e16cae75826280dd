/** The {@code bench} command's work: instances × variants × seeds are run, scored and shown as tables and plots. */
@NullMarked
package org.binroute.study.bench;

import org.jspecify.annotations.NullMarked;
