package org.binroute.server.jobs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.binroute.server.api.Call;
import org.binroute.server.api.Calls;
import org.binroute.server.api.Cores;
import org.binroute.server.api.Order;
import org.binroute.server.http.Failure;
import org.binroute.server.http.Json;
import org.binroute.server.http.Quota;
import org.binroute.server.http.Refusal;
import org.binroute.server.http.Value;
import org.binroute.server.jobs.Status.State;
import org.binroute.server.store.Problems;
import org.binroute.server.store.Store;

/** The queue of jobs. Those that a restart cut short begin again, in the order in which they came. */
public final class Jobs implements AutoCloseable {
    /** A job that keeps ending the process must not do so for ever. */
    private static final int MOST_STARTS = 3;

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Store store;
    private final Problems problems;
    private final Calls calls;
    private final Cores cores;
    private final Quota quota;
    private final Consumer<Throwable> log;
    private final Map<String, Job> byId = new ConcurrentHashMap<>();
    private final ExecutorService runners;

    public Jobs(Store store, Problems problems, Cores cores, Quota quota, Consumer<Throwable> log) {
        this.store = store;
        this.problems = problems;
        this.cores = cores;
        this.quota = quota;
        this.log = log;
        calls = new Calls(problems);
        runners = Executors.newFixedThreadPool(cores.threads());
    }

    /** Takes up the jobs of the store. One that cannot be read keeps no other from running. */
    public void resume() {
        for (Path folder : Store.children(store.folder("jobs"))) {
            try {
                if (Files.exists(folder.resolve(Job.STATUS))) {
                    Status kept =
                            Json.MAPPER.readValue(folder.resolve(Job.STATUS).toFile(), Status.class);
                    byId.put(kept.id(), new Job(store, folder, kept.hasEnded() ? kept : kept.with(State.QUEUED, null)));
                } else {
                    Store.delete(folder);
                }
            } catch (IOException e) {
                log.accept(e);
            }
        }
        list().stream().filter(status -> !status.hasEnded()).forEach(status -> enqueue(get(status.id())));
    }

    /** How many run or wait. */
    public long length() {
        return byId.values().stream().filter(job -> !job.status().hasEnded()).count();
    }

    Status submit(String problem, Call call) throws IOException {
        Order.of(call, cores, quota.jobTime());
        ObjectNode request = call.body().node().deepCopy();
        if (request.path("start").isTextual()) {
            // The stored plan may have changed by the time that the job runs.
            request.set(
                    "start",
                    Json.parse(problems.plans(problem).read(request.get("start").textValue())));
        }
        synchronized (this) {
            if (length() >= cores.threads() + quota.queue()) {
                throw Refusal.busy("the queue of jobs is full; try again later", PATIENCE);
            }
            Status status = Status.accepted(Store.newId(), problem);
            Job job = new Job(store, store.folder("jobs").resolve(status.id()), status);
            store.write(job.folder().resolve(Job.REQUEST), Json.bytes(request));
            job.save(status);
            byId.put(status.id(), job);
            enqueue(job);
            return status;
        }
    }

    List<Status> list() {
        return byId.values().stream()
                .map(Job::status)
                .sorted(Comparator.comparing(status -> Instant.parse(status.created())))
                .toList();
    }

    Job get(String id) {
        Job job = byId.get(id);
        if (job == null) {
            throw Refusal.missing("job", id);
        }
        return job;
    }

    Status stop(String id) throws InterruptedException {
        Job job = get(id);
        job.stop();
        if (!job.awaitEnd(PATIENCE)) {
            throw Refusal.busy("the job is still building its first plan, and stops after that", PATIENCE);
        }
        return job.status();
    }

    void delete(String id) throws IOException, InterruptedException {
        stop(id);
        Job job = byId.remove(id);
        if (job != null) {
            store.remove(job.folder());
        }
    }

    synchronized void deleteProblem(String problem) throws IOException {
        if (list().stream().anyMatch(job -> !job.hasEnded() && job.problem().equals(problem))) {
            throw new Refusal(HttpStatus.CONFLICT, "a job still needs this problem; stop it first");
        }
        problems.delete(problem);
    }

    private void enqueue(Job job) {
        runners.execute(() -> {
            try {
                run(job);
            } catch (RuntimeException e) {
                log.accept(e);
            }
        });
    }

    private void run(Job job) {
        Status queued = job.status();
        if (!queued.hasEnded() && queued.starts() >= MOST_STARTS) {
            job.end("the service ended " + MOST_STARTS + " times while this job ran");
            return;
        }
        String error = null;
        try {
            if (!job.begin()) {
                return;
            }
            Value request = Value.of(Files.readAllBytes(job.folder().resolve(Job.REQUEST)));
            Call call = calls.read(job.status().problem(), request, Order.FIELDS);
            cores.solve(job.solver(Order.of(call, cores, quota.jobTime())), quota.jobTime());
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            error = Failure.of(e, log).message();
        }
        if (runners.isShutdown()) {
            job.save(queued);
        } else {
            job.end(error);
        }
    }

    /** Puts running jobs back in the queue on disk, for the next start. */
    @Override
    public void close() {
        runners.shutdownNow();
        try {
            runners.awaitTermination(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
