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
    private static final int SLOTS_FOR_A_HISTORY = 1 << 20;
    private static final long FNV_PRIME = 0x100000001B3L;

    /** The line with the same key, and whether it agrees in every column of the layout. */
    record Earlier(long line, boolean agrees) {}

    private final int[] keyColumns;
    private final int mostSlots;
    private long[] keys = new long[1 << 10];

    /** The line in the high half, and a hash of the row's values in the low half. */
    private long[] rows = new long[keys.length];

    private int size;

    Repeats(Layout layout) {
        keyColumns = layout.key().stream().mapToInt(layout::position).toArray();
        mostSlots = layout.key().contains("date") ? SLOTS_FOR_A_HISTORY : Integer.MAX_VALUE;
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
        int slot = slot(key);
        Earlier earlier = keys[slot] == 0 ? null : new Earlier(rows[slot] >>> 32, (int) rows[slot] == (int) all);
        if (earlier == null || (!earlier.agrees && row.plan().layout().clash() == Layout.Clash.LATER_WINS)) {
            keys[slot] = key;
            rows[slot] = row.line() << 32 | (all & 0xFFFFFFFFL);
        }
        if (earlier == null && ++size > keys.length / 4 * 3) {
            makeRoom();
        }
        return earlier;
    }

    private int slot(long key) {
        int slot = (int) (key >>> 32) & (keys.length - 1);
        while (keys[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }

    private void makeRoom() {
        if (keys.length >= mostSlots) {
            Arrays.fill(keys, 0);
            size = 0;
            return;
        }
        long[] oldKeys = keys;
        long[] oldRows = rows;
        keys = new long[2 * oldKeys.length];
        rows = new long[keys.length];
        for (int i = 0; i < oldKeys.length; i++) {
            if (oldKeys[i] != 0) {
                int slot = slot(oldKeys[i]);
                keys[slot] = oldKeys[i];
                rows[slot] = oldRows[i];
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
