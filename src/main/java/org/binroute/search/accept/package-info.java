/** What decides whether a changed solution stays: the temperature, and the penalties that its value is made with. */
@NullMarked
package org.binroute.search.accept;

import org.jspecify.annotations.NullMarked;
