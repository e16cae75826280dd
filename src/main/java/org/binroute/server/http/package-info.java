/** What every request passes: the guard, the limits, the reading of JSON, the errors and the metrics. */
@NullMarked
package org.binroute.server.http;

import org.jspecify.annotations.NullMarked;
