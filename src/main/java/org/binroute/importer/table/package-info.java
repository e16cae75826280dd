/** Rows of text under headings, whatever format they came in, and what each column means. */
@NullMarked
package org.binroute.importer.table;

import org.jspecify.annotations.NullMarked;
