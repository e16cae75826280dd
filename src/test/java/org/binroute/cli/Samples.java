package org.binroute.cli;

import java.nio.file.Path;

/** Problems that the command line's tests share. */
final class Samples {
    /** Four points, one truck and one site; the optimum is 14. */
    static final Path TINY =
            Path.of("src/test/resources/cases/core/last-unloading.json").toAbsolutePath();

    /** Two points, of which p2 is out of reach within the shift. */
    static final Path TOO_FAR = TINY.resolveSibling("too-far.json");

    /** Fifty points, with compaction and washing. */
    static final Path FIFTY = Path.of("src/test/resources/formats/fifty.json").toAbsolutePath();

    /** Files that release 0.1.0 wrote or read. They are never edited. */
    static final Path RELEASED = Path.of("src/test/resources/released/0.1.0").toAbsolutePath();

    /** The same of commit aa49389, with its result folders in an archive. */
    static final Path AA49389 = RELEASED.resolveSibling("aa49389");

    private Samples() {}
}
