package org.binroute.islands;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import org.binroute.search.util.StopFlag;
import org.jspecify.annotations.Nullable;

/** A thread that runs its share of the islands in turn. If one fails, it keeps the cause and stops the run. */
final class Worker extends Thread {
    static final long BETWEEN_STEPS = 0;

    private static final long WAIT_NANOS = 50_000;

    /** An island runs this many slices in a row, so that its solution stays in the cache. */
    private static final int SLICES_IN_A_ROW = 16;

    private final int[] indices;
    private final IntFunction<Island> factory;
    private final Turns turns;
    private final StopFlag stop;
    private final @Nullable Profile profile;
    private volatile @Nullable Throwable failure;
    private volatile long step;
    private long steps;

    Worker(int[] indices, IntFunction<Island> factory, Turns turns, StopFlag stop, @Nullable Profile profile) {
        super("binroute-island-" + indices[0]);
        this.indices = indices.clone();
        this.factory = factory;
        this.turns = turns;
        this.stop = stop;
        this.profile = profile;
        setDaemon(true);
    }

    @Nullable
    Throwable failure() {
        return failure;
    }

    /** The number of the step that it is in. Any thread may call this. */
    long step() {
        return step;
    }

    @Override
    public void run() {
        try {
            List<Island> islands = new ArrayList<>();
            for (int i = 0; i < indices.length && (i == 0 || !stop.isRequested()); i++) {
                beginStep();
                islands.add(factory.apply(indices[i]));
            }
            long allocated = profile == null ? 0 : Profile.allocatedByThisThread();
            runAll(islands);
            if (profile != null) {
                profile.allocatedBytes = Profile.allocatedByThisThread() - allocated;
            }
        } catch (RuntimeException | Error e) {
            failure = e;
            stop.request();
        } finally {
            turns.release();
        }
    }

    private void runAll(List<Island> islands) {
        while (!islands.isEmpty()) {
            boolean worked = false;
            for (int i = islands.size() - 1; i >= 0; i--) {
                Island island = islands.get(i);
                for (int slice = 0; slice < SLICES_IN_A_ROW && !island.isFinished() && step(island); slice++) {
                    worked = true;
                }
                if (island.isFinished()) {
                    islands.remove(i);
                }
            }
            if (!worked) {
                step = BETWEEN_STEPS;
                turns.release();
                LockSupport.parkNanos(WAIT_NANOS);
            }
        }
    }

    private boolean step(Island island) {
        beginStep();
        return island.step();
    }

    private void beginStep() {
        step = BETWEEN_STEPS;
        turns.take();
        step = ++steps;
    }
}
