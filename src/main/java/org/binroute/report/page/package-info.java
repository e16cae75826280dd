/** The web page. Its scripts and styles are the resources of this package. */
@NullMarked
package org.binroute.report.page;

import org.jspecify.annotations.NullMarked;
