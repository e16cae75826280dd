/** VROOM's API: its request as a problem, and our plan as its reply. */
@NullMarked
package org.binroute.server.vroom;

import org.jspecify.annotations.NullMarked;
