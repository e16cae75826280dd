/**
 * The descent and its moves, one a file. A move screens its candidates by distance, packed loads and time warp, and has
 * the promising ones made and judged by the cost evaluator. It knows no rule.
 */
@NullMarked
package org.binroute.search.localsearch;

import org.jspecify.annotations.NullMarked;
