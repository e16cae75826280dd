package org.binroute.study.process;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.binroute.model.InputException;

/** The {@code binroute} script of a checkout or an unpacked archive. It alone knows the JVM flags of {@code solve}. */
public final class Launcher {
    /** The script sets this to its own path. */
    private static final String PROPERTY = "binroute.launcher";

    private static final String MAIN = "org.binroute.cli.Main";
    private static final List<String> JARS = List.of("lib/core/binroute.jar", "target/launcher/lib/core/binroute.jar");
    private static final Set<Path> READY = new HashSet<>();

    private Launcher() {}

    /** The script that started this JVM. */
    public static Optional<Path> own() {
        return Optional.ofNullable(System.getProperty(PROPERTY)).map(Path::of);
    }

    /** The script of this name, or the one in this folder. */
    public static Path find(Path name) {
        Path script = Files.isDirectory(name) ? name.resolve("binroute") : name;
        if (!Files.isRegularFile(script) || !Files.isExecutable(script)) {
            throw new InputException(name + ": neither a binroute launcher nor a folder that holds one");
        }
        return script.toAbsolutePath().normalize();
    }

    /** Starts the script once, unmeasured, so that it builds and stores its classes before any run. */
    public static synchronized Path readied(Path script) {
        if (!READY.contains(script)) {
            Subprocess trial;
            try {
                trial = Subprocess.run(List.of(script.toString(), "--version"), null);
            } catch (Subprocess.Failure e) {
                throw new InputException(script + ": " + e.getMessage(), e);
            }
            if (trial.exitCode() != 0) {
                throw new InputException(
                        script + ": --version exited with " + trial.exitCode() + ". " + trial.lastWords());
            }
            READY.add(script);
        }
        return script;
    }

    /** Starts this build where no script did, and so without the script's flags. */
    public static List<String> plainJava() {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                Build.ownCode() + File.pathSeparator + System.getProperty("java.class.path"),
                MAIN);
    }

    /** The jar that a script runs; empty for any other file. */
    static Optional<Path> jarOf(Path script) throws IOException {
        Path real = script.toRealPath();
        boolean isLauncher = String.valueOf(real.getFileName()).startsWith("binroute");
        return JARS.stream()
                .map(real::resolveSibling)
                .filter(jar -> isLauncher && Files.exists(jar))
                .findFirst();
    }
}
