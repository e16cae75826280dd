/** Numbers and users' text as the formats of files need them. */
@NullMarked
package org.binroute.report.text;

import org.jspecify.annotations.NullMarked;
