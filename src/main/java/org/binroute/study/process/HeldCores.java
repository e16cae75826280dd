package org.binroute.study.process;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some of this machine's cores, which no other run of this JVM is given until they are closed. */
public final class HeldCores implements AutoCloseable {
    private static final String ALLOWED = "Cpus_allowed_list:";
    private static final List<Integer> ALL = Subprocess.onPath("taskset").isPresent() ? allowed() : List.of();
    private static final TreeSet<Integer> FREE = new TreeSet<>(ALL);

    private final List<Integer> cores;

    private HeldCores(List<Integer> cores) {
        this.cores = cores;
    }

    /** Holding needs Linux and its {@code taskset}. */
    public static boolean isPossible() {
        return !ALL.isEmpty();
    }

    /** Waits until so many are free. Holds none where that is not possible, or for a count of 0. */
    public static HeldCores take(int count) {
        int wanted = Math.min(count, ALL.size());
        synchronized (FREE) {
            try {
                while (FREE.size() < wanted) {
                    FREE.wait();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new Subprocess.Failure("it was interrupted");
            }
            List<Integer> taken = FREE.stream().limit(wanted).toList();
            taken.forEach(FREE::remove);
            return new HeldCores(taken);
        }
    }

    /** The command, with all its threads kept on these cores: a JVM's compiler and collector too. */
    public List<String> confine(List<String> command) {
        if (cores.isEmpty()) {
            return command;
        }
        String list = cores.stream().map(String::valueOf).collect(joining(","));
        return Stream.concat(Stream.of("taskset", "-c", list), command.stream()).toList();
    }

    @Override
    public void close() {
        synchronized (FREE) {
            FREE.addAll(cores);
            FREE.notifyAll();
        }
    }

    private static List<Integer> allowed() {
        try (Stream<String> lines = Files.lines(Path.of("/proc/self/status"))) {
            return lines.filter(line -> line.startsWith(ALLOWED))
                    .flatMap(line -> parse(line.substring(ALLOWED.length())).stream())
                    .toList();
        } catch (IOException | UncheckedIOException notLinux) {
            return List.of();
        }
    }

    /** Reads the kernel's notation, such as {@code 0-3,8}. */
    static List<Integer> parse(String list) {
        return Stream.of(list.strip().split(","))
                .map(range -> range.split("-", -1))
                .flatMap(ends -> IntStream.rangeClosed(
                                Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
                        .boxed())
                .toList();
    }
}
