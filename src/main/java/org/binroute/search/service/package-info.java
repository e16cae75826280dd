/** What a fixed order of visits still needs: unloadings, refills, skipped washes, breaks and a truck. */
@NullMarked
package org.binroute.search.service;

import org.jspecify.annotations.NullMarked;
