/**
 * The planner's page. Its scripts keep her work and call the public API; this package serves them, and answers the
 * calls that only they need: to edit and draw a plan, and to turn a fleet file into a form and back.
 */
@NullMarked
package org.binroute.server.page;

import org.jspecify.annotations.NullMarked;
