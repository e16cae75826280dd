/**
 * The descent and its moves, one a file. A move screens its candidates by distance and packed loads, and describes the
 * promising ones as a {@link org.binroute.search.solution.Proposal}. It knows no rule.
 */
@NullMarked
package org.binroute.search.localsearch;

import org.jspecify.annotations.NullMarked;
