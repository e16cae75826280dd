package org.binroute.io;

/** Turns the parser's messages, which speak to programmers about its settings, into ones for users. */
final class JsonComplaints {

    private JsonComplaints() {}

    static String reword(String message) {
        if (message.contains("nesting depth")) {
            return "nested deeper than the limit of " + JsonInput.MAX_DEPTH + " levels";
        }
        if (message.startsWith("String value length")) {
            return "a text is longer than the limit of " + JsonInput.MAX_TEXT_LENGTH + " characters";
        }
        if (message.startsWith("Duplicate field")) {
            return "the field " + message.substring(message.indexOf('\'')).replace('\'', '"') + " is given twice";
        }
        return "not valid JSON: " + syntax(message);
    }

    private static String syntax(String message) {
        if (message.contains("end-of-input")) {
            return "the file ends too soon";
        }
        if (message.contains("comment")) {
            return "comments are not allowed";
        }
        if (message.startsWith("Unexpected character ('}'") || message.startsWith("Unexpected character (']'")) {
            return "a value is missing before the closing bracket; is there a comma too many?";
        }
        String plain = message.replaceAll("(?s)(: enable `| \\(for \\w+ starting at |, from `).*", "")
                .replaceAll(" \\(code [^)]*\\)", "");
        return Character.toLowerCase(plain.charAt(0)) + plain.substring(1);
    }
}
