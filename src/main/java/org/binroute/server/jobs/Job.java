package org.binroute.server.jobs;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.binroute.Solver;
import org.binroute.server.api.Order;
import org.binroute.server.http.Json;
import org.binroute.server.http.Refusal;
import org.binroute.server.jobs.Status.State;
import org.binroute.server.store.Store;
import org.jspecify.annotations.Nullable;

/** One job and its folder. Each change of state is on disk before anyone is told of it. */
final class Job {
    static final String REQUEST = "request.json";
    static final String STATUS = "job.json";
    private static final String PLAN = "plan.json";

    private final Store store;
    private final Path folder;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile Status status;
    private volatile @Nullable Run run;
    private boolean stopping;

    private record Run(Order order, Solver solver) {}

    Job(Store store, Path folder, Status status) {
        this.store = store;
        this.folder = folder;
        this.status = status;
        if (status.hasEnded()) {
            ended.countDown();
        }
    }

    Path folder() {
        return folder;
    }

    Status status() {
        return status;
    }

    /** Says whether there is still something to do. */
    synchronized boolean begin() {
        if (!status.hasEnded()) {
            save(status.begun());
        }
        return !status.hasEnded();
    }

    synchronized Solver solver(Order order) {
        Solver solver = order.solver(best -> status = status.with(best));
        run = new Run(order, solver);
        if (stopping) {
            solver.cancel();
        }
        return solver;
    }

    synchronized void stop() {
        stopping = true;
        Run now = run;
        if (now != null) {
            now.solver.cancel();
        } else if (status.state() == State.QUEUED) {
            end(null);
        }
    }

    /** Keeps the best plan, if there is one, even of a search that failed. */
    synchronized void end(@Nullable String error) {
        try {
            soFar().ifPresent(plan -> store.keep(folder.resolve(PLAN), plan));
            save(status.with(error != null ? State.FAILED : stopping ? State.STOPPED : State.DONE, error));
        } finally {
            if (!status.hasEnded()) {
                status = status.with(State.FAILED, "the result could not be stored");
            }
            run = null;
            ended.countDown();
        }
    }

    boolean awaitEnd(Duration longest) throws InterruptedException {
        return ended.await(longest.toNanos(), TimeUnit.NANOSECONDS);
    }

    /** The result, or the best so far. */
    byte[] plan() throws IOException {
        Optional<byte[]> soFar = soFar();
        if (soFar.isEmpty() && !Files.exists(folder.resolve(PLAN))) {
            throw new Refusal(HttpStatus.CONFLICT, "the job has no plan" + (status.hasEnded() ? "" : " yet"));
        }
        return soFar.isPresent() ? soFar.get() : Files.readAllBytes(folder.resolve(PLAN));
    }

    void save(Status next) {
        store.keep(folder.resolve(STATUS), Json.bytes(next));
        status = next;
    }

    private Optional<byte[]> soFar() {
        Run now = run;
        return now == null ? Optional.empty() : now.solver.bestPlan().map(now.order::written);
    }
}
