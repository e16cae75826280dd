package org.binroute.io.research;

import java.util.ArrayList;
import java.util.List;
import org.binroute.io.text.Line;
import org.binroute.io.text.Lines;

/** The numbers of one VRPLIB section. Its rows may come in any order, and are returned in the order of their numbers. */
final class VrplibSection {
    private final String name;
    private final Line heading;
    private final List<Line> parts = new ArrayList<>();

    /**
     * What the first value of each row counts, from 1.
     *
     * @param keyword the entry that says how many there are
     */
    record Index(String noun, String keyword, int size) {
        /** The one that a value names, counted from 0. */
        int read(Line line, int column) {
            int number = line.integer(column, "a " + noun);
            if (number < 1 || number > size) {
                throw line.error(noun + "s count from 1 to the " + keyword + " " + size + ", but found " + number);
            }
            return number - 1;
        }
    }

    /** Starts at {@code heading}, which is what follows the section's name on its line. */
    VrplibSection(String name, Line heading, Lines lines) {
        this.name = name;
        this.heading = heading;
        if (heading.size() > 0) {
            parts.add(heading);
        }
        while (lines.atNumber()) {
            parts.add(lines.next());
        }
    }

    /** How many values follow the number in the first row. */
    int columns() {
        return parts.isEmpty() ? 0 : parts.get(0).size() - 1;
    }

    /** A row for each node or vehicle: its number, then this many values. Rows may be wrapped anywhere. */
    Line[] rows(Index index, int columns, String layout) {
        int width = columns + 1;
        long values = 0;
        for (Line part : parts) {
            values += part.size();
        }
        if (values != (long) width * index.size()) {
            for (Line part : parts) {
                part.requireSize(width, index.noun() + ", " + layout);
            }
            throw wrongCount(index);
        }
        return inOrder(index, rewrapped(width));
    }

    /** A line for each node or vehicle: its number, then any number of values. */
    Line[] lists(Index index) {
        if (parts.size() != index.size()) {
            throw wrongCount(index);
        }
        return inOrder(index, parts);
    }

    /** The nodes of a list that may end with -1, counted from 0. */
    List<Integer> nodes(Index index) {
        List<Line> values = rewrapped(1);
        if (!values.isEmpty() && values.get(values.size() - 1).integer(0, "a node") == -1) {
            values.remove(values.size() - 1);
        }
        if (values.isEmpty()) {
            throw heading.error(name + " names no node");
        }
        List<Integer> nodes = new ArrayList<>();
        for (Line value : values) {
            if (nodes.contains(index.read(value, 0))) {
                throw twice(index, value);
            }
            nodes.add(index.read(value, 0));
        }
        return nodes;
    }

    /** Cuts the values into rows of one width. Each row's errors name the line on which it begins. */
    private List<Line> rewrapped(int width) {
        List<Line> rows = new ArrayList<>();
        List<String> words = new ArrayList<>();
        Line start = heading;
        for (Line part : parts) {
            if (words.isEmpty() && part.size() == width) {
                rows.add(part);
                continue;
            }
            for (int i = 0; i < part.size(); i++) {
                start = words.isEmpty() ? part : start;
                words.add(part.word(i));
                if (words.size() == width) {
                    rows.add(start.withText(String.join(" ", words)));
                    words.clear();
                }
            }
        }
        return rows;
    }

    private Line[] inOrder(Index index, List<Line> rows) {
        Line[] ordered = new Line[index.size()];
        for (Line row : rows) {
            int place = index.read(row, 0);
            if (ordered[place] != null) {
                throw twice(index, row);
            }
            ordered[place] = row;
        }
        return ordered;
    }

    private RuntimeException twice(Index index, Line row) {
        return row.error(index.noun() + " " + row.word(0) + " is in " + name + " twice");
    }

    private RuntimeException wrongCount(Index index) {
        Line last = parts.isEmpty() ? heading : parts.get(parts.size() - 1);
        return last.error(index.keyword() + " is " + index.size() + ", but " + name + " has " + parts.size() + " "
                + index.noun() + "s");
    }
}
