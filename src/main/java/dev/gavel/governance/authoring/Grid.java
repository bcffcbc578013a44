package dev.gavel.governance.authoring;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A decision table as the fragment {@code authoring/grid :: grid} draws it, for reading, editing, a diff or a trace.
 *
 * @param counted whether the lines have a count of bonds
 */
public record Grid(String caption, List<Head> heads, List<Line> lines, boolean counted) {
    public enum Part {
        CONDITION,
        RESULT,
        NOTE,
        /** A line of a file that is no table. */
        TEXT
    }

    /** What sets a line or a column apart. */
    public enum Mark {
        NONE(""),
        MATCHED("matched"),
        ADDED("added"),
        REMOVED("removed"),
        CHANGED("changed"),
        MOVED("moved"),
        UNCOVERED("no scenario");

        private final String word;

        Mark(String word) {
            this.word = word;
        }

        public String word() {
            return word;
        }
    }

    /** The detail stands under the name: a type, or in a trace the value that was given. */
    public record Head(Part part, String name, String detail, Mark mark) {}

    public record Line(int number, Mark mark, List<Cell> cells, long count) {
        public boolean hasChangedCell() {
            return cells.stream().anyMatch(cell -> cell.was() != null);
        }
    }

    /** A changed cell also has the text that it was. */
    public record Cell(String text, @Nullable String was) {
        /** A list gets a space after each comma, so that it can wrap. */
        public static Cell of(String text) {
            return new Cell(text.startsWith("\"") ? text.replaceAll("(\"[^\"]*\"),(?=\")", "$1, ") : text, null);
        }
    }
}
