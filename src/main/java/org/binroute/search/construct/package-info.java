/** First plans, by savings or by insertion, and the trial of single visits that tells what can be served at all. */
@NullMarked
package org.binroute.search.construct;

import org.jspecify.annotations.NullMarked;
