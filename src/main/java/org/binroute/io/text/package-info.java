/** What all readers and writers share: decoding, atomic output and the spelling of values. */
@NullMarked
package org.binroute.io.text;

import org.jspecify.annotations.NullMarked;
