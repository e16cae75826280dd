/**
 * The planner's page. Its scripts keep her work and call the public API; this package serves them, and makes the two
 * calls that only they need: one that edits and draws a plan, and one that turns a fleet file into a form and back.
 */
@NullMarked
package org.binroute.server.page;

import org.jspecify.annotations.NullMarked;
