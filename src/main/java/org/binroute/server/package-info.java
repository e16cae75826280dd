/** The service behind {@code binroute serve}. {@link org.binroute.server.Server} puts its folders together. */
@NullMarked
package org.binroute.server;

import org.jspecify.annotations.NullMarked;
