package org.binroute.importer.value;

import java.util.Optional;

/** From which side of a truck a bin can be lifted. */
public enum Side {
    /** Only with the truck on the bin's own side of the street. */
    KERB,
    /** From either direction, since the crew may cross the street. */
    EITHER;

    public static Optional<Side> find(String text) {
        return switch (Words.key(text)) {
            case "kerb", "curb", "kerbside", "curbside" -> Optional.of(KERB);
            case "either", "both", "any" -> Optional.of(EITHER);
            default -> Optional.empty();
        };
    }

    public static Side parse(String text) {
        return find(text).orElseThrow(() -> BadValue.expected("kerb or either", text));
    }
}
