/** Random changes that take a solution out of its local optimum, one operator a file. */
@NullMarked
package org.binroute.search.shake;

import org.jspecify.annotations.NullMarked;
