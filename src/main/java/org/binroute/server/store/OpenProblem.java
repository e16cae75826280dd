package org.binroute.server.store;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOSupplier;
import org.binroute.Editor;
import org.binroute.model.Network;
import org.binroute.model.Problem;
import org.binroute.report.content.Cartography;
import org.jspecify.annotations.Nullable;

/** A problem with what is slow to make for it: its tables and its drawn roads. Each is made once, when first needed. */
public final class OpenProblem {
    private static final int LINKS_LIKE_A_POINT = 500;

    private final Supplier<Editor> editor;
    private final Supplier<Cartography> cartography;
    private volatile int weight;

    OpenProblem(IOSupplier<Problem> source) {
        editor = new Once<>(() -> {
            Problem problem = source.asSupplier().get();
            weight = weightOf(problem);
            return new Editor(problem);
        });
        cartography = new Once<>(() -> Cartography.of(editor().problem()));
    }

    private OpenProblem(Editor editor, Supplier<Cartography> cartography) {
        this.editor = () -> editor;
        this.cartography = cartography;
    }

    public Editor editor() {
        return editor.get();
    }

    public Cartography cartography() {
        return cartography.get();
    }

    /** Shares all that is slow with this one. */
    OpenProblem withLocksOf(Problem changed) {
        return new OpenProblem(editor().withLocks(changed.locks()), cartography);
    }

    /** About how many points would take as much memory; none until it has been read. */
    int weight() {
        return weight;
    }

    /** A few points may come with large matrices or networks. */
    private static int weightOf(Problem problem) {
        int ids = Stream.concat(problem.matrix().stream(), problem.profiles().values().stream())
                .mapToInt(matrix -> matrix.ids().size())
                .sum();
        int links = Stream.concat(problem.network().stream(), problem.networkProfiles().values().stream())
                .mapToInt(Network::linkCount)
                .sum();
        return Math.max(problem.points().size(), ids + links / LINKS_LIKE_A_POINT);
    }

    private static final class Once<T> implements Supplier<T> {
        private final Supplier<T> source;
        private @Nullable T value;

        Once(Supplier<T> source) {
            this.source = source;
        }

        @Override
        public synchronized T get() {
            if (value == null) {
                value = source.get();
            }
            return value;
        }
    }
}
