package org.binroute.study.compare;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.binroute.io.text.Spelling;
import org.binroute.model.InputException;
import org.binroute.model.Problem;

/** Something about a problem that can be varied. */
public final class Factor {
    public static final Factor COMPACTOR = new Factor("compactor", quiet(TruckChanges::compactor), "none");
    public static final Factor CAPACITY = new Factor("capacity", quiet(TruckChanges::capacity), "x0.8", "x1.25");
    public static final Factor TANK = new Factor("tank", quiet(TruckChanges::tank), "x0.5", "x2");
    public static final Factor MUST_WASH = new Factor("must-wash", quiet(WashingChanges::area), "none", "all");
    public static final Factor UNWASHED = new Factor("unwashed", quiet(WashingChanges::share), "0%", "50%");
    public static final Factor SITES = new Factor("sites", SiteChanges::apply, "near", "far");
    public static final Factor FLEET = new Factor("fleet", TruckChanges::fleet, "-1", "+1");
    public static final Factor SHIFT = new Factor("shift", quiet(TruckChanges::shift), "x0.9", "x1.1");

    /** Changes apply in this order, so a share sees the new area. */
    static final List<Factor> ALL = Stream.concat(
                    Stream.of(COMPACTOR, CAPACITY, TANK, MUST_WASH, UNWASHED, SITES, FLEET, SHIFT),
                    TruckNumber.ALL.stream()
                            .map(number -> new Factor(
                                    number.label(),
                                    (problem, value, warnings) -> TruckChanges.number(problem, number, value))))
            .toList();

    private final String label;
    private final Edit edit;
    private final List<String> usualValues;

    private interface Edit {
        Problem apply(Problem problem, String value, Consumer<String> warnings);
    }

    private Factor(String label, Edit edit, String... usualValues) {
        this.label = label;
        this.edit = edit;
        this.usualValues = List.of(usualValues);
    }

    private static Edit quiet(BiFunction<Problem, String, Problem> change) {
        return (problem, value, warnings) -> change.apply(problem, value);
    }

    static List<String> labels() {
        return ALL.stream().map(Factor::label).toList();
    }

    public static Factor named(String label) {
        int index = labels().indexOf(label);
        if (index < 0) {
            throw new InputException(Spelling.unknown("factor", label, labels()));
        }
        return ALL.get(index);
    }

    public String label() {
        return label;
    }

    /** What is tried when the user names no variants. */
    List<String> usualValues() {
        return usualValues;
    }

    Problem apply(Problem problem, String value, Consumer<String> warnings) {
        return edit.apply(problem, value, warnings);
    }
}
