/** The folder in which the service keeps problems, plans and work as ordinary files. */
@NullMarked
package org.binroute.server.store;

import org.jspecify.annotations.NullMarked;
