package org.binroute.study.spark;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.spark.FutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.resource.ResourceProfileBuilder;
import org.apache.spark.resource.TaskResourceRequests;
import org.apache.spark.serializer.JavaSerializer;
import org.binroute.model.InputException;
import org.binroute.study.campaign.Backend;
import org.binroute.study.campaign.Instance;
import org.binroute.study.campaign.Outcome;
import org.binroute.study.campaign.Run;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * Does each run as one Spark task that holds a core for each of its threads. Outcomes come back to the driver one by
 * one, so the cluster needs no shared disk, and Spark itself repeats the tasks of a worker that dies.
 */
public final class SparkBackend implements Backend {
    private final JavaSparkContext spark;
    private final Duration warmUp;
    private final IdentityHashMap<Instance, Broadcast<Instance>> broadcasts = new IdentityHashMap<>();

    private record Ended(Run run, Outcome outcome) {}

    /** Connects as {@code spark-submit} has configured this JVM. */
    public SparkBackend(Duration warmUp) {
        SparkConf conf = new SparkConf()
                .setIfMissing("spark.app.name", "binroute")
                // At INFO, Spark's log buries the campaign's progress.
                .setIfMissing("spark.log.level", "WARN")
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
        // All tasks of a job get the same number of cores.
        Map<Integer, List<Run>> byThreads =
                runs.stream().collect(groupingBy(run -> run.variant().options().threads(), TreeMap::new, toList()));
        byThreads.keySet().forEach(this::requireCores);
        BlockingQueue<Ended> ended = new LinkedBlockingQueue<>();
        List<FutureAction<?>> jobs = new ArrayList<>();
        byThreads.forEach((threads, alike) -> jobs.add(submit(alike, threads, ended)));
        for (int left = runs.size(); left > 0; left--) {
            Ended next = awaitNext(ended, jobs);
            finished.accept(next.run, next.outcome);
        }
    }

    /** Spark would wait for ever for an executor that is large enough. */
    private void requireCores(int threads) {
        if (threads > Math.max(defaultThreads(), spark.getConf().getInt("spark.executor.cores", 0))) {
            throw new InputException("a run takes " + threads + " threads, so give spark-submit --executor-cores "
                    + threads + " or more (with a local master, --conf spark.task.cpus=" + threads + ")");
        }
    }

    private FutureAction<?> submit(List<Run> runs, int threads, BlockingQueue<Ended> ended) {
        JavaRDD<RunTask> tasks = spark.parallelize(runs.stream().map(this::task).toList(), runs.size());
        if (threads > defaultThreads()) {
            tasks = tasks.withResources(new ResourceProfileBuilder()
                    .require(new TaskResourceRequests().cpus(threads))
                    .build());
        }
        List<Object> partitions =
                IntStream.range(0, runs.size()).<Object>mapToObj(index -> index).toList();
        return spark.sc()
                .submitJob(
                        tasks.rdd(),
                        new RunTask.Perform(),
                        CollectionConverters.asScala(partitions).toSeq(),
                        (partition, outcome) -> {
                            ended.add(new Ended(runs.get((Integer) partition), outcome));
                            return BoxedUnit.UNIT;
                        },
                        () -> BoxedUnit.UNIT);
    }

    private RunTask task(Run run) {
        Broadcast<Instance> instance = broadcasts.computeIfAbsent(run.instance(), spark::broadcast);
        return new RunTask(instance, run.variant(), run.seed(), run.start(), warmUp);
    }

    /** Hands out all that has arrived before it reports a failed job, so that no finished run is lost. */
    private static Ended awaitNext(BlockingQueue<Ended> ended, List<FutureAction<?>> jobs) throws InterruptedException {
        while (true) {
            Optional<Throwable> failure = jobs.stream()
                    .filter(job -> job.isCompleted() && job.value().get().isFailure())
                    .map(job -> job.value().get().failed().get())
                    .findFirst();
            Ended next = ended.poll(failure.isPresent() ? 0 : 1, TimeUnit.SECONDS);
            if (next != null) {
                return next;
            }
            if (failure.isPresent()) {
                throw new IllegalStateException("Spark gave up; submit the campaign again to resume", failure.get());
            }
        }
    }

    @Override
    public void close() {
        spark.close();
    }
}
