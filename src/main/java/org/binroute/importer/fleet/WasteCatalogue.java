package org.binroute.importer.fleet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.binroute.importer.value.BadValue;
import org.binroute.importer.value.Quantities;
import org.binroute.importer.value.Words;
import org.binroute.io.yaml.YamlNode;

/** The waste types of an import: those that the fleet file lists, or else those that the bin list names. */
public final class WasteCatalogue {
    public static final int UNKNOWN = -1;
    public static final int IGNORED = -2;

    private static final int MAX_FOUND = 30;

    private final List<WasteKind> kinds = new ArrayList<>();
    private final List<WasteKind> ignored = new ArrayList<>();
    private final Map<String, Integer> byLabel = new HashMap<>();
    private final Optional<Double> amount;
    private final Optional<Double> density;
    private final boolean listed;

    public WasteCatalogue(YamlNode fleet, BinDefaults defaults) {
        amount = defaults.amount();
        density = defaults.density();
        fleet.field("wasteTypes").ifPresent(types -> list(types, FleetAmounts.of(fleet)));
        fleet.items("ignoreTypes").forEach(label -> ignored.add(plain(label.text())));
        listed = !kinds.isEmpty();
    }

    private void list(YamlNode types, FleetAmounts amounts) {
        if (!types.isMapping()) {
            types.items().forEach(id -> Words.items(id.text()).forEach(item -> kinds.add(plain(item))));
            return;
        }
        types.fields().forEach((id, fields) -> {
            fields.allowing("amount density names");
            kinds.add(new WasteKind(
                    id,
                    fields.items("names").stream().map(YamlNode::text).toList(),
                    fields.field("amount", amounts::positive).or(() -> amount),
                    fields.field("density", Quantities::amount).or(() -> density)));
        });
    }

    private WasteKind plain(String id) {
        return new WasteKind(id, List.of(), amount, density);
    }

    public boolean isListed() {
        return listed;
    }

    public List<WasteKind> kinds() {
        return kinds;
    }

    public List<String> ids() {
        return kinds.stream().map(WasteKind::id).toList();
    }

    /** The index of the type that a label means, or {@link #UNKNOWN} or {@link #IGNORED}. */
    public int find(String label) {
        return byLabel.computeIfAbsent(label, this::lookUp);
    }

    private int lookUp(String label) {
        int called = indexOf(kind -> kind.isCalled(label));
        if (called != UNKNOWN) {
            return called;
        }
        if (ignored.stream().anyMatch(kind -> kind.isCalled(label) || kind.isSynonym(label))) {
            return IGNORED;
        }
        return indexOf(kind -> kind.isSynonym(label));
    }

    private int indexOf(Predicate<WasteKind> test) {
        return IntStream.range(0, kinds.size())
                .filter(type -> test.test(kinds.get(type)))
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** As {@link #find}, but a new label becomes a type when the fleet file lists none. */
    public int findOrAdd(String label) {
        if (find(label) == UNKNOWN && !listed && kinds.size() < MAX_FOUND) {
            kinds.add(plain(label));
            byLabel.clear();
        }
        return find(label);
    }

    /** The ids of the types in a list, without those that are ignored. */
    public List<String> idsOf(String labels) {
        return Words.items(labels).stream()
                .map(this::require)
                .filter(type -> type != IGNORED)
                .distinct()
                .map(type -> kinds.get(type).id())
                .toList();
    }

    private int require(String label) {
        if (find(label) == UNKNOWN) {
            throw BadValue.expected("one of the waste types " + ids(), label);
        }
        return find(label);
    }

    /** One value for all types, or a value for each by name. */
    public double[] perType(YamlNode value, Function<String, Double> parser, double unnamed) {
        double[] values = new double[kinds.size()];
        Arrays.fill(values, value.isMapping() ? unnamed : value.as(parser));
        if (value.isMapping()) {
            value.fields().forEach((label, field) -> {
                int type = field.as(text -> require(label));
                if (type != IGNORED) {
                    values[type] = field.as(parser);
                }
            });
        }
        return values;
    }
}
