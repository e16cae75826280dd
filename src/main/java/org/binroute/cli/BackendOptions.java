package org.binroute.cli;

import java.lang.reflect.InvocationTargetException;
import java.time.Duration;
import org.binroute.model.InputException;
import org.binroute.study.campaign.Backend;
import org.binroute.study.campaign.LocalBackend;
import picocli.CommandLine.Option;

/** The flags that say where a campaign's runs are done. */
final class BackendOptions {
    private static final String SPARK_BACKEND = "org.binroute.study.spark.SparkBackend";

    @Option(names = "--jobs", paramLabel = "N", description = "Runs at once on this machine (default: 1).")
    private int jobs = 1;

    @Option(names = "--spark", description = "Do the runs on the cluster that spark-submit has named.")
    private boolean spark;

    Backend open(Duration warmUp) {
        if (spark && jobs != 1) {
            throw new InputException("--jobs does not go with --spark, where the cluster's cores decide");
        }
        return spark ? openSpark(warmUp) : new LocalBackend(jobs, warmUp);
    }

    private static Backend openSpark(Duration warmUp) {
        try {
            return Class.forName(SPARK_BACKEND)
                    .asSubclass(Backend.class)
                    .getConstructor(Duration.class)
                    .newInstance(warmUp);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof InputException refusal) {
                throw refusal;
            }
            throw new InputException("Spark did not start: " + e.getCause(), e);
        } catch (ReflectiveOperationException | NoClassDefFoundError e) {
            throw new InputException(
                    "--spark works under spark-submit: spark-submit --master URL binroute-spark.jar bench ... --spark",
                    e);
        }
    }
}
