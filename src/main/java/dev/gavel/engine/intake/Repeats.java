package dev.gavel.engine.intake;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds a row whose key has been seen before. It keeps only hashes, and of a history only the latest stretch, so that memory does
 * not grow with the file.
 */
final class Repeats {
    private static final int TABLE_FOR_A_HISTORY = 1 << 21;

    /** Where the later row wins anyway, a repeat that is missed costs only its warning. */
    private static final int TABLE_FOR_WARNINGS = 1 << 16;

    private static final long FNV_PRIME = 0x100000001B3L;

    /** The line with the same key, and whether it agrees in every column of the layout. */
    record Earlier(long line, boolean agrees) {}

    private final int[] keyColumns;
    private final boolean laterWins;
    private final int longestTable;

    /** Pairs, side by side for one fetch from memory: a key, then its line and a hash of its row's values. */
    private long[] slots = new long[1 << 10];

    private int size;

    Repeats(Layout layout) {
        keyColumns = layout.key().stream().mapToInt(layout::position).toArray();
        laterWins = layout.clash() == Layout.Clash.LATER_WINS;
        longestTable = laterWins
                ? TABLE_FOR_WARNINGS
                : layout.key().contains("date") ? TABLE_FOR_A_HISTORY : Integer.MAX_VALUE;
    }

    @Nullable
    Earlier add(Row row) {
        if (keyColumns.length == 0) {
            return null;
        }
        long key = 1;
        for (int column : keyColumns) {
            key = mix(key, row.values()[column]);
        }
        key |= 1;
        long all = 1;
        for (Object value : row.values()) {
            all = mix(all, value);
        }
        int at = find(key);
        Earlier earlier = slots[at] == 0 ? null : new Earlier(slots[at + 1] >>> 32, (int) slots[at + 1] == (int) all);
        if (earlier == null || (laterWins && !earlier.agrees)) {
            slots[at] = key;
            slots[at + 1] = row.line() << 32 | (all & 0xFFFFFFFFL);
        }
        if (earlier == null && ++size > slots.length / 8 * 3) {
            makeRoom();
        }
        return earlier;
    }

    private int find(long key) {
        int at = (int) (key >>> 32) & (slots.length - 2);
        while (slots[at] != 0 && slots[at] != key) {
            at = (at + 2) & (slots.length - 1);
        }
        return at;
    }

    private void makeRoom() {
        if (slots.length >= longestTable) {
            Arrays.fill(slots, 0);
            size = 0;
            return;
        }
        long[] old = slots;
        slots = new long[2 * old.length];
        for (int i = 0; i < old.length; i += 2) {
            if (old[i] != 0) {
                System.arraycopy(old, i, slots, find(old[i]), 2);
            }
        }
    }

    private static long mix(long before, @Nullable Object value) {
        long hash = before + 1;
        if (value instanceof BigDecimal number) {
            hash ^= Double.doubleToLongBits(number.doubleValue()) + 1;
        } else if (value instanceof LocalDate date) {
            hash ^= (long) date.hashCode() << 8;
        } else if (value != null) {
            String text = value.toString();
            for (int i = 0; i < text.length(); i++) {
                hash = (hash ^ text.charAt(i)) * FNV_PRIME;
            }
        }
        hash = (hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L;
        return hash ^ (hash >>> 29);
    }
}
