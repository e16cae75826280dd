package org.binroute.exact.milp;

import java.util.LinkedHashMap;
import java.util.Map;

/** A minimisation in the part of the CPLEX LP format that all solvers share: short ASCII lines, one-sided rows. */
final class LpWriter {
    private static final int LINE_WIDTH = 100;
    /** Fixed at 0. It stands in an empty sum, for which the format has no spelling. */
    private static final String NOTHING = "nothing";

    private final StringBuilder comments = new StringBuilder();
    private final StringBuilder rows = new StringBuilder();
    private final StringBuilder bounds = new StringBuilder();
    private final StringBuilder binaries = new StringBuilder();
    private final Sum objective = new Sum();

    /** A linear expression. */
    static final class Sum {
        private final Map<String, Double> terms = new LinkedHashMap<>();
        private double constant;

        Sum plus(double factor, String variable) {
            terms.merge(variable, factor, Double::sum);
            return this;
        }

        Sum plus(double factor, Sum other) {
            other.terms.forEach((variable, own) -> plus(factor * own, variable));
            constant += factor * other.constant;
            return this;
        }

        Sum plus(double number) {
            constant += number;
            return this;
        }
    }

    static Sum sum(String variable) {
        return new Sum().plus(1, variable);
    }

    void comment(String text) {
        String line = text.replaceAll("[^ -~]", "?");
        comments.append("\\ ")
                .append(line, 0, Math.min(line.length(), LINE_WIDTH))
                .append('\n');
    }

    void binary(String variable, double cost) {
        // Even at no cost: some readers refuse a declared variable that they have not met.
        objective.plus(cost, variable);
        binaries.append(' ').append(variable).append('\n');
    }

    void continuous(String variable, double least, double most) {
        objective.plus(0, variable);
        bounds.append(' ')
                .append(number(least))
                .append(" <= ")
                .append(variable)
                .append(" <= ")
                .append(number(most))
                .append('\n');
    }

    /** @param relation {@code <=}, {@code =} or {@code >=} */
    void row(String name, Sum left, String relation, double right) {
        left.terms.values().removeIf(factor -> factor == 0);
        write(name, left.terms.isEmpty() ? sum(NOTHING) : left, rows);
        rows.append(' ')
                .append(relation)
                .append(' ')
                .append(number(right - left.constant))
                .append('\n');
    }

    String finish() {
        continuous(NOTHING, 0, 0);
        StringBuilder text = new StringBuilder(comments).append("Minimize\n");
        write("cost", objective, text);
        text.append("\nSubject To\n").append(rows).append("Bounds\n").append(bounds);
        if (!binaries.isEmpty()) {
            text.append("Binaries\n").append(binaries);
        }
        return text.append("End\n").toString();
    }

    private static void write(String name, Sum sum, StringBuilder text) {
        int lineStart = text.length();
        text.append(' ').append(name).append(':');
        for (Map.Entry<String, Double> term : sum.terms.entrySet()) {
            if (text.length() - lineStart > LINE_WIDTH) {
                lineStart = text.length();
                text.append("\n  ");
            }
            double size = Math.abs(term.getValue());
            text.append(term.getValue() < 0 ? " - " : " + ")
                    .append(size == 1 ? "" : number(size) + " ")
                    .append(term.getKey());
        }
    }

    private static String number(double value) {
        return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
    }
}
