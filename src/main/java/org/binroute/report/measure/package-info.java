/** What planners judge a plan by besides its cost. These need no optional library, since {@code solve} prints them. */
@NullMarked
package org.binroute.report.measure;

import org.jspecify.annotations.NullMarked;
