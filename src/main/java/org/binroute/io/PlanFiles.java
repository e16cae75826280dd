package org.binroute.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.binroute.check.Checker;
import org.binroute.check.Verdict;
import org.binroute.io.text.AtomicFiles;
import org.binroute.io.text.Lines;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Problem;

/** Reads and writes plans, as JSON or as CVRPLIB's {@code .sol}. */
public final class PlanFiles {

    private PlanFiles() {}

    /**
     * Reads a plan without judging it, so it may be stale or break rules.
     *
     * @param problem supplies the defaults, and the points behind the numbers of a {@code .sol} file
     * @throws InputException if the file is not a well-formed plan
     */
    public static Plan read(Path file, Problem problem) {
        return parse(file, TextFiles.read(file), problem);
    }

    /** As {@link #read(Path, Problem)}, and adds the {@link #readExtras extras} to a map. A pipe can be read only once. */
    public static Plan read(Path file, Problem problem, Map<String, Object> extras) {
        String text = TextFiles.read(file);
        Plan plan = parse(file, text, problem);
        extras.putAll(extras(file, text));
        return plan;
    }

    /** As {@link #read(Path, Problem)}, from a stream, which stays open. Messages call it by the name. */
    public static Plan read(InputStream in, String name, Problem problem) {
        Path label = TextFiles.label(name);
        return parse(label, TextFiles.decode(in, label).text(), problem);
    }

    private static Plan parse(Path file, String text, Problem problem) {
        return JsonInput.isJson(file, text)
                ? JsonPlanReader.read(file, text, problem)
                : SolFormat.read(new Lines(file, text), problem);
    }

    /**
     * The top-level fields that are not part of the plan itself, in the file's order and without those that are null.
     * Values are Map, List, String, Boolean, Long (for whole numbers) or Double. A {@code .sol} file has none.
     */
    public static Map<String, Object> readExtras(Path file) {
        return extras(file, TextFiles.read(file));
    }

    private static Map<String, Object> extras(Path file, String text) {
        return JsonInput.isJson(file, text) ? JsonPlanReader.extras(file, text) : Map.of();
    }

    /** Writes a plan without extras. */
    public static void write(Problem problem, Plan plan, Path file) {
        write(problem, plan, Map.of(), file);
    }

    /**
     * Checks a plan and writes it atomically: as {@code .sol} if the file is named so, otherwise as JSON.
     *
     * @param extras further top-level fields for JSON, such as the seed: maps, collections, arrays, numbers, booleans
     *     or text
     * @throws IllegalArgumentException if the plan breaks a rule
     * @throws InputException if the file cannot be written
     */
    public static void write(Problem problem, Plan plan, Map<String, Object> extras, Path file) {
        requireWritable(problem, file);
        Verdict verdict = requireValid(problem, plan);
        if (isSol(file)) {
            AtomicFiles.write(file, SolFormat.text(problem, plan, file));
        } else {
            AtomicFiles.write(file, new JsonPlanWriter(problem, plan, verdict, extras));
        }
    }

    /**
     * Checks a plan and writes it as JSON. The stream stays open.
     *
     * @throws IllegalArgumentException if the plan breaks a rule
     */
    public static void write(Problem problem, Plan plan, OutputStream out) throws IOException {
        write(problem, plan, requireValid(problem, plan), Map.of(), out);
    }

    /**
     * Writes a plan that was checked already, as JSON. It may break rules, which the field {@code faults} then lists.
     * The stream stays open.
     *
     * @throws InputException if the plan names something that the problem lacks
     */
    public static void write(Problem problem, Plan plan, Verdict verdict, Map<String, Object> extras, OutputStream out)
            throws IOException {
        new JsonPlanWriter(problem, plan, verdict, extras).writeTo(out);
    }

    private static Verdict requireValid(Problem problem, Plan plan) {
        Verdict verdict = Checker.check(problem, plan);
        if (!verdict.isValid()) {
            throw new IllegalArgumentException(
                    "an invalid plan is not written: " + verdict.faults().get(0));
        }
        return verdict;
    }

    /**
     * Writes a problem and a plan of it, both or neither. The plan is JSON and may break rules, as the rounds that are
     * driven today may. What it breaks is listed in the field {@code faults}.
     *
     * @throws InputException if a file cannot be written, or the plan names something that the problem lacks
     */
    public static void writeWithProblem(Problem problem, Path problemFile, Plan plan, Path planFile) {
        Map<Path, AtomicFiles.Content> files = new LinkedHashMap<>();
        files.put(problemFile, out -> JsonProblemWriter.write(problem, true, out));
        files.put(planFile, new JsonPlanWriter(problem, plan, Checker.check(problem, plan), Map.of()));
        AtomicFiles.writeAll(files);
    }

    /**
     * Refuses, before any time is spent on solving, a file that could not take this problem's plan.
     *
     * @throws InputException if the path is not writable, or its format cannot hold such a plan
     */
    public static void requireWritable(Problem problem, Path file) {
        AtomicFiles.requireWritable(file);
        if (isSol(file)) {
            SolFormat.requireSuits(problem, file);
        }
    }

    private static boolean isSol(Path file) {
        return TextFiles.extension(file).equals("sol");
    }
}
