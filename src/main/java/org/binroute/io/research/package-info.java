/** Readers for the benchmark files of the research literature. {@link org.binroute.io.research.ResearchFiles} picks one. */
@NullMarked
package org.binroute.io.research;

import org.jspecify.annotations.NullMarked;
