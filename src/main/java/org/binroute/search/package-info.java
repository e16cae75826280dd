/**
 * One hybrid variable neighbourhood search: shake, descend, repair, accept. Internal.
 *
 * <p>Each step of that loop has a folder, and none uses another's. Below them lie {@code insert}, {@code service},
 * {@code cost}, {@code solution} and {@code data}, each using only those after it. An iteration changes the solution in
 * place and then commits or rolls back, at a cost in proportion to the change.
 *
 * <p>{@link org.binroute.search.SearchProblem} and snapshots are immutable and shared. Everything else belongs to one
 * island's thread, and allocates nothing once warm.
 */
@NullMarked
package org.binroute.search;

import org.jspecify.annotations.NullMarked;
