package org.binroute.study.campaign;

import java.nio.file.Path;
import java.util.Optional;
import org.binroute.check.Checker;
import org.binroute.io.PlanFiles;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.jspecify.annotations.Nullable;

/** A run and what came of it. Ask for its {@link #failure()} first. */
public final class RunResult {
    private final Run run;
    private final @Nullable Measurement measurement;
    private final @Nullable Path planFile;
    private final @Nullable String failure;

    private RunResult(Run run, @Nullable Measurement measurement, @Nullable Path planFile, @Nullable String failure) {
        this.run = run;
        this.measurement = measurement;
        this.planFile = planFile;
        this.failure = failure;
    }

    public static RunResult solved(Run run, Measurement measurement, Path planFile) {
        return new RunResult(run, measurement, planFile, null);
    }

    public static RunResult failed(Run run, String reason) {
        return new RunResult(run, null, null, reason);
    }

    public Run run() {
        return run;
    }

    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    public boolean isSolved() {
        return failure == null;
    }

    /** Whether its time ran out before the search began, so that it has only a first plan. */
    public boolean madeNoIteration() {
        Profile profile = measurement == null ? null : measurement.profile();
        return profile != null && profile.iterations() == 0 && run.variant().isTimed();
    }

    public Measurement measurement() {
        return ifSolved(measurement);
    }

    public Path planFile() {
        return ifSolved(planFile);
    }

    /** Reads the plan from disk, since a large campaign's plans would not fit in memory, and checks it again. */
    public Plan plan() {
        Plan plan = PlanFiles.read(planFile(), run.instance().problem());
        if (!Checker.check(run.instance().problem(), plan).isValid()) {
            throw new InputException(planFile() + ": the stored plan breaks a rule; delete it to have it done again");
        }
        return plan;
    }

    private <T> T ifSolved(@Nullable T part) {
        if (part == null) {
            throw new IllegalStateException(run + " failed: " + failure);
        }
        return part;
    }
}
