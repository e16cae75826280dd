package org.binroute.model;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A position within a problem, and the demands on a value there. The path is spelt out only for an error. */
final class Field {
    private final @Nullable Field parent;
    private final @Nullable String name;
    private final int index;
    private final @Nullable String owner;

    private Field(@Nullable Field parent, @Nullable String name, int index, @Nullable String owner) {
        this.parent = parent;
        this.name = name;
        this.index = index;
        this.owner = owner;
    }

    static Field of(String name) {
        return new Field(null, name, 0, null);
    }

    Field child(String childName) {
        return new Field(this, childName, 0, owner);
    }

    Field item(int position) {
        return new Field(this, null, position, owner);
    }

    /** An item with an id, which errors in it and below it will quote. */
    Field item(int position, String id) {
        return new Field(this, null, position, id);
    }

    InputException error(String cause) {
        String path = path();
        return new InputException(path, path + (owner == null ? "" : " (\"" + owner + "\")") + ": " + cause);
    }

    private String path() {
        String before = parent == null ? "" : parent.path();
        if (name == null) {
            return before + "[" + index + "]";
        }
        return before.isEmpty() ? name : before + "." + name;
    }

    static boolean isAmount(double value) {
        return value >= 0 && value <= Limits.MAX_MAGNITUDE;
    }

    void requireWithin(double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw error("must be between " + show(least) + " and " + show(most) + ", but is " + show(value));
        }
    }

    void requireAmount(double value) {
        if (value < 0) {
            throw error("must not be negative, but is " + show(value));
        }
        requireWithin(value, 0, Limits.MAX_MAGNITUDE);
    }

    /** An amount, or infinity for no limit. */
    void requireLimit(double value) {
        if (value != Double.POSITIVE_INFINITY) {
            requireAmount(value);
        }
    }

    void requirePositive(double value, double most) {
        if (value <= 0) {
            throw error("must be above 0, but is " + show(value));
        }
        requireWithin(value, 1 / Limits.MAX_MAGNITUDE, most);
    }

    void requireAmountForEachType(double[] values, int wasteTypes) {
        if (values.length != wasteTypes) {
            throw error("needs one number for each waste type: " + wasteTypes + ", not " + values.length);
        }
        for (int type = 0; type < values.length; type++) {
            if (!isAmount(values[type])) {
                item(type).requireAmount(values[type]);
            }
        }
    }

    void requireWindow(TimeWindow window) {
        item(0).requireAmount(window.open());
        item(1).requireLimit(window.close());
        if (window.open() > window.close()) {
            throw error("ends at " + show(window.close()) + ", before it begins at " + show(window.open()));
        }
    }

    void requireWindows(List<TimeWindow> windows) {
        requireAtMost(windows.size(), Limits.MAX_TIME_WINDOWS, "windows");
        for (int i = 0; i < windows.size(); i++) {
            item(i).requireWindow(windows.get(i));
        }
    }

    void requireOnGlobe(GeoPosition position) {
        child("lat").requireWithin(position.lat(), -90, 90);
        child("lon").requireWithin(position.lon(), -180, 180);
    }

    void requireAtMost(int count, int most, String things) {
        if (count > most) {
            throw error("the limit is " + most + " " + things + ", but there are " + count);
        }
    }

    /** Demands a name that is not blank and not yet among those seen, and adds it to them. */
    void requireNew(String id, Collection<String> seen) {
        if (id.isBlank()) {
            throw error("must not be blank");
        }
        if (!seen.add(id)) {
            throw error("\"" + id + "\" is used twice");
        }
    }

    void requireAmong(String id, Collection<String> known, String kind) {
        if (!known.contains(id)) {
            String others = known.isEmpty() ? "none" : String.join(", ", known);
            throw error("there is no " + kind + " \"" + id + "\"; the problem has " + others);
        }
    }

    private static String show(double value) {
        if (!Double.isFinite(value) || Math.abs(value) > 1e15) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
