package org.binroute.study.campaign;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import org.binroute.io.PlanFiles;
import org.binroute.io.ProblemFiles;
import org.binroute.io.Rounding;
import org.binroute.io.text.Pipes;
import org.binroute.io.text.TextFiles;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.study.process.Digests;
import org.binroute.study.process.Scratch;
import org.jspecify.annotations.Nullable;

/** A problem together with its file, which is the form in which it travels to other machines and outside solvers. */
public final class Instance implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final String fileName;
    private final byte[] content;
    private final String digest;
    private transient @Nullable Problem problem;

    private Instance(String name, String fileName, byte[] content, @Nullable Problem problem) {
        this.name = name;
        this.fileName = fileName;
        this.content = content;
        this.digest = Digests.of(content);
        this.problem = problem;
    }

    /** Names the instance after its file. */
    public static Instance read(Path file) {
        Problem problem = ProblemFiles.read(file);
        String fileName = String.valueOf(file.getFileName());
        try {
            return new Instance(TextFiles.stem(file), fileName, Files.readAllBytes(file), problem);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As {@link #read(Path)}. It travels as JSON if its own file would not say the rounding, or is a pipe. */
    static Instance read(Path file, @Nullable Rounding rounding) {
        return rounding == null && !Pipes.isPipe(file)
                ? read(file)
                : of(TextFiles.stem(file), ProblemFiles.read(file, null, rounding, new ArrayList<>()));
    }

    public static Instance of(String name, Problem problem) {
        return Scratch.with(directory -> {
            Path file = directory.resolve("problem.json");
            ProblemFiles.write(problem, file);
            // Read back like on any other machine, so that all solve the very same problem.
            return new Instance(name, "problem.json", Files.readAllBytes(file), null);
        });
    }

    public String name() {
        return name;
    }

    public synchronized Problem problem() {
        if (problem == null) {
            problem = Scratch.with(directory -> ProblemFiles.read(writeInto(directory)));
        }
        return problem;
    }

    /** The file's bytes. */
    public byte[] content() {
        return content.clone();
    }

    /** Of the file's bytes. */
    public String digest() {
        return digest;
    }

    Path writeInto(Path directory) throws IOException {
        return Files.write(directory.resolve(fileName), content);
    }

    /** The text of a plan's file. */
    String encode(Plan plan) {
        return Scratch.with(directory -> {
            Path file = directory.resolve("plan.json");
            PlanFiles.write(problem(), plan, file);
            return Files.readString(file);
        });
    }

    Plan decode(String plan) {
        return Scratch.with(
                directory -> PlanFiles.read(Files.writeString(directory.resolve("plan.json"), plan), problem()));
    }
}
