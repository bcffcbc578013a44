package dev.gavel.governance.proposals.lines;

import java.util.BitSet;

/** A column of texts in one string, which is small to keep and quick to search. Rows are added in order. */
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
        return joined.substring(starts[row], starts[row + 1] - 1);
    }

    BitSet containing(String word) {
        BitSet rows = new BitSet(starts.length);
        int row = 0;
        for (int at = joined.indexOf(word); at >= 0; at = joined.indexOf(word, starts[row + 1])) {
            while (starts[row + 1] <= at) {
                row++;
            }
            rows.set(row);
        }
        return rows;
    }
}
