/** What studies show: tables as text and CSV, and one offline HTML page with tables and SVG charts. */
@NullMarked
package org.binroute.study.page;

import org.jspecify.annotations.NullMarked;
