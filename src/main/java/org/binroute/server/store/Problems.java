package org.binroute.server.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.function.IOSupplier;
import org.binroute.io.ProblemFiles;
import org.binroute.model.InputException;
import org.binroute.model.Problem;
import org.binroute.server.http.Json;
import org.binroute.server.http.Quota;
import org.binroute.server.http.Refusal;
import org.binroute.server.http.Room;
import org.binroute.server.http.Value;

/** The stored problems, which never change. The latest used stay open, with their tables. */
public final class Problems {
    private static final int MOST_OPEN = 16;

    /** Written last, so a folder without it holds a problem that was never accepted. */
    private static final String SUMMARY = "summary.json";

    private static final String PROBLEM = "problem.json";

    private final Store store;
    private final Path folder;
    private final Quota quota;
    private final Map<String, OpenProblem> open = new LinkedHashMap<>(MOST_OPEN, 0.75f, true);

    public record Summary(String id, String name, int points, List<String> days) {}

    public Problems(Store store, Quota quota) throws IOException {
        this.store = store;
        this.quota = quota;
        folder = store.folder("problems");
        for (Path each : Store.children(folder)) {
            if (!Files.exists(each.resolve(SUMMARY))) {
                Store.delete(each);
            }
        }
    }

    /** Reads a caller's problem file. */
    public Problem read(byte[] file) {
        Room room = new Room(quota);
        Problem problem = admitted(ProblemFiles.read(new ByteArrayInputStream(file), "problem", room::take));
        room.takeStreets(problem.roadNetwork());
        return problem;
    }

    public Summary add(Problem problem) {
        String id = Store.newId();
        Summary summary =
                new Summary(id, admitted(problem).name(), problem.points().size(), problem.days());
        store.write(folder.resolve(id).resolve(PROBLEM), Json.written(out -> ProblemFiles.write(problem, out)));
        store.keep(folder.resolve(id).resolve(SUMMARY), Json.bytes(summary));
        kept(id, () -> problem).editor();
        return summary;
    }

    public List<Summary> list() throws IOException {
        List<Summary> all = new ArrayList<>();
        synchronized (store) {
            for (Path each : Store.children(folder)) {
                if (Files.exists(each.resolve(SUMMARY))) {
                    all.add(Json.MAPPER.readValue(each.resolve(SUMMARY).toFile(), Summary.class));
                }
            }
        }
        return all;
    }

    public Path file(String id) {
        return folderOf(id).resolve(PROBLEM);
    }

    public Documents plans(String id) {
        return new Documents(store, folderOf(id).resolve("plans"), "plan");
    }

    /** A stored problem, with any new points and other locks of the caller's laid over it. */
    public OpenProblem open(String id, Optional<Value> changes) {
        Path file = file(id);
        OpenProblem stored = kept(id, () -> ProblemFiles.read(file));
        changes.ifPresent(given -> given.only(List.of("points", "locks")));
        OpenProblem enlarged = changes.filter(given -> !given.items("points").isEmpty())
                .map(given -> part(given, "points"))
                .map(points ->
                        kept(id + DigestUtils.sha256Hex(Json.bytes(points.node())), () -> changed(stored, points)))
                .orElse(stored);
        return changes.filter(given -> given.find("locks").isPresent())
                .map(given -> enlarged.withLocksOf(changed(enlarged, part(given, "locks"))))
                .orElse(enlarged);
    }

    public void delete(String id) throws IOException {
        synchronized (store) {
            store.remove(folderOf(id));
        }
        synchronized (open) {
            open.keySet().removeIf(key -> key.startsWith(id));
        }
    }

    private static Value part(Value changes, String name) {
        return new Value(
                Json.MAPPER.createObjectNode().set(name, changes.get(name).node()), changes.path());
    }

    private Problem changed(OpenProblem base, Value changes) {
        return admitted(changes.read(
                (in, name) -> ProblemFiles.readChanges(in, name, base.editor().problem())));
    }

    private Problem admitted(Problem problem) {
        if (problem.roadMap().isPresent()) {
            throw new InputException("roadMap names a file, which a request may not do; leave the field out");
        }
        if (problem.points().size() > quota.points()) {
            throw Refusal.tooLarge(
                    problem.points().size() + " points are more than the service's limit of " + quota.points());
        }
        return problem;
    }

    /** Closes the least recently used while there are too many, or the others weigh more than the most points. */
    private OpenProblem kept(String key, IOSupplier<Problem> source) {
        synchronized (open) {
            OpenProblem wanted = open.computeIfAbsent(key, absent -> new OpenProblem(source));
            while (open.size() > MOST_OPEN
                    || open.values().stream().mapToInt(OpenProblem::weight).sum() - wanted.weight() > quota.points()) {
                open.remove(open.keySet().iterator().next());
            }
            return wanted;
        }
    }

    private Path folderOf(String id) {
        if (!Store.NAME.matcher(id).matches()
                || !Files.exists(folder.resolve(id).resolve(SUMMARY))) {
            throw Refusal.missing("problem", id);
        }
        return folder.resolve(id);
    }
}
