package dev.gavel.engine.intake.sheet;

import dev.gavel.engine.BadInput;
import java.util.Locale;

/** What one file may hold. Each limit is checked before the work that it guards. */
public final class Limits {
    public static final long FILE_BYTES = 1L << 30;
    public static final int ROWS = 20_000_000;
    public static final int COLUMNS = 16_384;
    public static final int CELL_CHARACTERS = 10_000;
    public static final int SHEETS = 200;
    public static final int ZIP_ENTRIES = 1_000;
    public static final long EXPANDED_BYTES = 2L << 30;

    /** Real tables shrink by up to about fifty times. */
    public static final int EXPANSION = 200;

    /** For what a library holds in memory: an .xls file, a zip inside a zip, the strings of an .xlsx file. */
    public static final long IN_MEMORY_BYTES = 256L << 20;

    /** A line is held whole, and may be a page of small print. */
    static final int LINE_CHARACTERS = 1 << 20;

    private static final long ALWAYS_EXPANDABLE = 16L << 20;

    private Limits() {}

    public static BadInput exceeded(String place, long limit, String units) {
        return new BadInput(String.format(Locale.ROOT, "%s is past the limit of %,d %s", place, limit, units));
    }

    static void checkBytes(String place, long bytes, long limit) {
        if (bytes > limit) {
            throw exceeded(place, limit >> 20, "MB. Split it into smaller files");
        }
    }

    static void checkExpansion(String place, long packed, long expanded) {
        if (expanded > ALWAYS_EXPANDABLE && expanded / EXPANSION > packed) {
            throw exceeded(place + ", once unpacked,", EXPANSION, "times its packed size");
        }
        checkBytes(place + ", once unpacked,", expanded, EXPANDED_BYTES);
    }

    static void checkColumns(String place, int columns) {
        if (columns > COLUMNS) {
            throw exceeded(place, COLUMNS, "columns");
        }
    }
}
