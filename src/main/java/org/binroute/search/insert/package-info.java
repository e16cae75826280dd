/** Puts visits onto routes: where they add least, or by ejecting others. Construction, shakes and crossover use it. */
@NullMarked
package org.binroute.search.insert;

import org.jspecify.annotations.NullMarked;
