package org.binroute.study.compare;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.binroute.model.InputException;

/** The small language in which factors get their values. */
final class Values {
    private Values() {}

    static boolean isNumber(String text) {
        return text.matches("-?(\\d{1,12}(\\.\\d*)?|\\.\\d+)");
    }

    static double number(String text) {
        if (!isNumber(text)) {
            throw new InputException("'" + text + "' is not a number; write it like 1234.5");
        }
        return Double.parseDouble(text);
    }

    static double percent(String text) {
        String digits = text.replaceFirst(" ?%$", "");
        boolean marked = text.endsWith("%") || text.equals("0");
        if (!marked || !isNumber(digits) || number(digits) < 0 || number(digits) > 100) {
            throw new InputException("expected a percentage from 0% to 100%, with its % sign");
        }
        return number(digits);
    }

    /** Reads {@code 600}, {@code +100}, {@code -100} or {@code x1.5}; {@code unit} reads all but the last. */
    static double amount(String text, double current, ToDoubleFunction<String> unit) {
        if (!text.matches("[-+x].+")) {
            return unit.applyAsDouble(text);
        }
        if (Double.isInfinite(current)) {
            throw new InputException("it is unlimited, so give an amount rather than a change");
        }
        String rest = text.substring(1);
        return switch (text.charAt(0)) {
            case 'x' -> current * number(rest);
            case '+' -> current + unit.applyAsDouble(rest);
            default -> current - unit.applyAsDouble(rest);
        };
    }

    /** The parts of {@code a/b/c}. */
    static List<String> terms(String text) {
        return Stream.of(text.split("/", -1)).map(String::strip).toList();
    }

    /** The numbers of {@code 1:2:3}, which must be as many as {@code form} shows. */
    static double[] numbers(String text, String form) {
        String[] parts = text.split(":", -1);
        if (parts.length != form.split(":", -1).length) {
            throw new InputException("expected " + form + ", not '" + text + "'");
        }
        return Stream.of(parts).map(String::strip).mapToDouble(Values::number).toArray();
    }
}
