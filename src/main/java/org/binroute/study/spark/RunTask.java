package org.binroute.study.spark;

import java.io.Serializable;
import java.time.Duration;
import org.apache.spark.broadcast.Broadcast;
import org.binroute.study.campaign.Instance;
import org.binroute.study.campaign.Outcome;
import org.binroute.study.campaign.Pace;
import org.binroute.study.campaign.Run;
import org.binroute.study.campaign.Variant;
import org.binroute.study.campaign.Worker;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.collection.Iterator;

/** A run on its way to an executor, which fetches and reads each instance only once. */
record RunTask(
        Broadcast<Instance> instance,
        Variant variant,
        long seed,
        @Nullable String start,
        @Nullable Pace pace,
        Duration warmUp)
        implements Serializable {

    /** Does the one task of a partition. */
    static final class Perform implements Function1<Iterator<RunTask>, Outcome>, Serializable {
        private static final long serialVersionUID = 1L;

        @Override
        public Outcome apply(Iterator<RunTask> partition) {
            RunTask task = partition.next();
            return Worker.perform(
                    new Run(task.instance.value(), task.variant, task.seed, task.start, task.pace), task.warmUp);
        }
    }
}
