package org.binroute.io;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.binroute.io.text.Spelling;

/** Reads the constants of the model as files spell them, such as {@code time-window}. */
final class Labels {

    private Labels() {}

    static <E extends Enum<E>> Optional<E> find(String label, E[] constants) {
        for (E constant : constants) {
            if (label(constant).equals(label)) {
                return Optional.of(constant);
            }
        }
        return Optional.empty();
    }

    static String unknown(String kind, String label, Enum<?>[] constants) {
        return Spelling.unknown(
                kind, label, Arrays.stream(constants).map(Labels::label).toList());
    }

    private static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
