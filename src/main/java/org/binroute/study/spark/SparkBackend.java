package org.binroute.study.spark;

import java.time.Duration;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.resource.ResourceProfile;
import org.apache.spark.resource.ResourceProfileBuilder;
import org.apache.spark.resource.TaskResourceRequests;
import org.apache.spark.serializer.JavaSerializer;
import org.binroute.model.InputException;
import org.binroute.study.campaign.Backend;
import org.binroute.study.campaign.Instance;
import org.binroute.study.campaign.Outcome;
import org.binroute.study.campaign.Run;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;
import scala.util.Try;

/**
 * Does each run as a Spark job of one task, which holds a core for each of its threads. Spark gives up a whole job when
 * one task fails too often, and limits the results of a job together, so runs that shared a job could end one another.
 * Outcomes come back to the driver one by one, so the cluster needs no shared disk.
 */
public final class SparkBackend implements Backend {
    /** Spark's scheduler slows with each waiting job. Twice the cluster's cores wait, and at least so many. */
    private static final int FEWEST_SUBMITTED = 128;

    private final JavaSparkContext spark;
    private final Duration warmUp;
    private final IdentityHashMap<Instance, Broadcast<Instance>> broadcasts = new IdentityHashMap<>();
    private final Map<Integer, ResourceProfile> profiles = new HashMap<>();

    private record Ended(Run run, Try<Outcome> outcome) {}

    /** Connects as {@code spark-submit} has configured this JVM. */
    public SparkBackend(Duration warmUp) {
        SparkConf conf = new SparkConf()
                .setIfMissing("spark.app.name", "binroute")
                // At INFO, Spark's log buries the campaign's progress.
                .setIfMissing("spark.log.level", "WARN")
                // Each outcome goes to disk as it comes, so the driver needs no such guard.
                .set("spark.driver.maxResultSize", "0")
                // Spark's Kryo cannot write records.
                .set("spark.serializer", JavaSerializer.class.getName());
        if (!conf.contains("spark.master")) {
            throw new InputException("--spark needs a master: start the command with spark-submit --master URL");
        }
        this.spark = new JavaSparkContext(conf);
        this.warmUp = warmUp;
    }

    @Override
    public int defaultThreads() {
        return spark.getConf().getInt("spark.task.cpus", 1);
    }

    @Override
    public void execute(List<Run> runs, BiConsumer<Run, Outcome> finished) throws InterruptedException {
        runs.forEach(run -> requireCores(threadsOf(run)));
        BlockingQueue<Ended> ended = new LinkedBlockingQueue<>();
        int submitted = 0;
        for (int done = 0; done < runs.size(); done++) {
            int most = Math.min(runs.size(), done + Math.max(FEWEST_SUBMITTED, 2 * spark.defaultParallelism()));
            while (submitted < most && !spark.sc().isStopped()) {
                submit(runs.get(submitted++), ended);
            }
            Ended next = awaitNext(ended);
            finished.accept(
                    next.run,
                    next.outcome.isSuccess()
                            ? next.outcome.get()
                            : failure(next.outcome.failed().get()));
        }
    }

    /** Spark's message goes on with a stack trace. */
    private static Outcome failure(Throwable cause) {
        return new Outcome.Failed(
                String.valueOf(cause.getMessage()).lines().findFirst().orElse(cause.toString()));
    }

    private static int threadsOf(Run run) {
        return run.variant().options().threads();
    }

    /** Spark would wait for ever for an executor that is large enough. */
    private void requireCores(int threads) {
        if (threads > Math.max(defaultThreads(), spark.getConf().getInt("spark.executor.cores", 0))) {
            throw new InputException("a run takes " + threads + " threads, so give spark-submit --executor-cores "
                    + threads + " or more (with a local master, --conf spark.task.cpus=" + threads + ")");
        }
    }

    private void submit(Run run, BlockingQueue<Ended> ended) {
        JavaRDD<RunTask> task = spark.parallelize(List.of(task(run)), 1);
        if (threadsOf(run) > defaultThreads()) {
            task = task.withResources(profiles.computeIfAbsent(
                    threadsOf(run),
                    threads -> new ResourceProfileBuilder()
                            .require(new TaskResourceRequests().cpus(threads))
                            .build()));
        }
        AtomicReference<Outcome> outcome = new AtomicReference<>();
        spark.sc()
                .<RunTask, Outcome, Outcome>submitJob(
                        task.rdd(),
                        new RunTask.Perform(),
                        CollectionConverters.asScala(List.<Object>of(0)).toSeq(),
                        (partition, result) -> {
                            outcome.set(result);
                            return BoxedUnit.UNIT;
                        },
                        outcome::get)
                .onComplete(result -> ended.add(new Ended(run, result)), ExecutionContext.fromExecutor(Runnable::run));
    }

    private RunTask task(Run run) {
        Broadcast<Instance> instance = broadcasts.computeIfAbsent(run.instance(), spark::broadcast);
        return new RunTask(instance, run.variant(), run.seed(), run.start(), run.pace(), warmUp);
    }

    /** When Spark itself has stopped, hands out the runs that had finished, and then gives up. */
    private Ended awaitNext(BlockingQueue<Ended> ended) throws InterruptedException {
        while (true) {
            Ended next = ended.poll(1, TimeUnit.SECONDS);
            boolean stopped = spark.sc().isStopped();
            if (next != null && (next.outcome.isSuccess() || !stopped)) {
                return next;
            }
            if (next == null && stopped) {
                throw new IllegalStateException("Spark has stopped; submit the campaign again to resume");
            }
        }
    }

    @Override
    public void close() {
        spark.close();
    }
}
