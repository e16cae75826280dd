/** Solves that go on after their request has been answered, and after a restart. */
@NullMarked
package org.binroute.server.jobs;

import org.jspecify.annotations.NullMarked;
