/** The judge of plans. It follows each route stop by stop and shares no code with the search. Public API. */
@NullMarked
package org.binroute.check;

import org.jspecify.annotations.NullMarked;
