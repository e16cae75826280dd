/**
 * Runs searches side by side and passes elites, or the parts of one plan, between them. Internal.
 *
 * <p>Three kinds of thread meet here. An {@link org.binroute.islands.Island} belongs to one <em>worker</em> for the
 * whole run. The <em>caller</em> of {@link org.binroute.islands.IslandModel#run} only watches: it reads each island's
 * volatile {@code BestSoFar} while they work, and everything else after it has joined the workers. <em>Any</em> thread may
 * cancel, or read the published plans. Workers share nothing that changes but the lock-free queues of the
 * {@link org.binroute.islands.Migration} and the state of a {@link org.binroute.islands.Team}, and touch those only
 * between epochs. Only under a thread budget do they also
 * wait for {@link org.binroute.islands.Turns}.
 */
@NullMarked
package org.binroute.islands;

import org.jspecify.annotations.NullMarked;
