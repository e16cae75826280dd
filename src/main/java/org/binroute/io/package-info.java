/** Reads and writes problems and plans. Public API; the packages below it are not. */
@NullMarked
package org.binroute.io;

import org.jspecify.annotations.NullMarked;
