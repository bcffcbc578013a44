package dev.gavel.governance.proposals.lines;

/** A column of texts in one string, which is small to keep. Rows are added in order. */
final class Texts {
    private final StringBuilder joined = new StringBuilder();
    private final int[] starts;

    Texts(int size) {
        starts = new int[size + 1];
    }

    void add(int row, String text) {
        joined.append(text).append('\n');
        starts[row + 1] = joined.length();
        if (row + 2 == starts.length) {
            joined.trimToSize();
        }
    }

    String get(int row) {
        return between(row, row + 1);
    }

    /** The rows from one up to another, with line feeds between them. */
    String between(int from, int to) {
        return joined.substring(starts[from], starts[to] - 1);
    }
}
