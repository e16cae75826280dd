package org.binroute.study.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.binroute.io.text.Spelling;
import org.binroute.model.InputException;
import org.binroute.model.Problem;

/** Something about a problem that can be varied. Changes apply in this order, so a share sees the new area. */
public enum Factor {
    COMPACTOR(TruckChanges::compactor, "none"),
    CAPACITY(TruckChanges::capacity, "x0.8", "x1.25"),
    TANK(TruckChanges::tank, "x0.5", "x2"),
    MUST_WASH(WashingChanges::area, "none", "all"),
    UNWASHED(WashingChanges::share, "0%", "50%"),
    SITES(SiteChanges::apply, "near", "far"),
    FLEET(TruckChanges::fleet, "-1", "+1"),
    SHIFT(TruckChanges::shift, "x0.9", "x1.1");

    @SuppressWarnings("ImmutableEnumChecker") // Static methods have no state.
    private final Edit edit;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> usualValues;

    private interface Edit {
        Problem apply(Problem problem, String value, Consumer<String> warnings);
    }

    Factor(BiFunction<Problem, String, Problem> change, String... usualValues) {
        this((problem, value, warnings) -> change.apply(problem, value), usualValues);
    }

    Factor(Edit edit, String... usualValues) {
        this.edit = edit;
        this.usualValues = List.of(usualValues);
    }

    static List<String> labels() {
        return Arrays.stream(values()).map(Factor::label).toList();
    }

    static Factor named(String label) {
        int index = labels().indexOf(label);
        if (index < 0) {
            throw new InputException(Spelling.unknown("factor", label, labels()));
        }
        return values()[index];
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** What is tried when the user names no variants. */
    List<String> usualValues() {
        return usualValues;
    }

    Problem apply(Problem problem, String value, Consumer<String> warnings) {
        return edit.apply(problem, value, warnings);
    }
}
