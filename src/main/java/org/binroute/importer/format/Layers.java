package org.binroute.importer.format;

import java.nio.file.Path;
import java.util.List;
import org.binroute.importer.table.TableOptions;
import org.binroute.importer.value.Notes;
import org.binroute.model.InputException;

/** Chooses among the layers of one file. */
final class Layers {
    private Layers() {}

    /** A member of an archive may be named without its folder and extension. */
    static String choose(Path file, List<String> names, TableOptions options, Notes notes) {
        String wanted = options.sheet();
        List<String> fitting = names.stream()
                .filter(name -> wanted == null
                        || name.equalsIgnoreCase(wanted)
                        || name.replaceAll(".*/|\\.\\w+$", "").equalsIgnoreCase(wanted))
                .toList();
        if (fitting.size() != 1) {
            throw new InputException(file, "name one of its layers with --layer: " + String.join(", ", names));
        }
        if (names.size() > 1) {
            notes.tell(file + ": reading layer \"" + fitting.get(0) + "\"");
        }
        return fitting.get(0);
    }
}
