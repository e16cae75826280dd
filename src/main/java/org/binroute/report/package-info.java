/**
 * Shows a checked plan to people and to other programs: a web page, route sheets, GeoJSON and GPX.
 *
 * <p>Every figure comes from the checker's trace, so a report cannot disagree with {@code check}. Ids and names are
 * users' text, and each writer keeps them text in its own format.
 */
@NullMarked
package org.binroute.report;

import org.jspecify.annotations.NullMarked;
