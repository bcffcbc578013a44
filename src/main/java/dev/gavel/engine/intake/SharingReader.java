package dev.gavel.engine.intake;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads each spelling once, so that a million rows share a few thousand issuers, ratings and sets of features. */
final class SharingReader implements CellReader {
    static final int MOST_VALUES = 100_000;
    private static final int LONGEST_TEXT = 100;

    /** A column that has hardly repeated itself by this many values, such as a name, is not worth remembering. */
    private static final int TRIAL_VALUES = 20_000;

    private final CellReader reader;
    private final Map<String, @Nullable Object> known = new HashMap<>();
    private long hits;
    private boolean givenUp;

    SharingReader(CellReader reader) {
        this.reader = reader;
    }

    @Override
    public @Nullable Object read(String text, boolean typed) {
        if (givenUp || text.isEmpty()) {
            return reader.read(text, typed);
        }
        Object value = known.get(text);
        if (value != null) {
            hits++;
            return value;
        }
        value = reader.read(text, typed);
        if (known.size() < MOST_VALUES && text.length() < LONGEST_TEXT) {
            known.put(text, value);
        }
        if (known.size() == TRIAL_VALUES && hits < TRIAL_VALUES / 20) {
            givenUp = true;
            known.clear();
        }
        return value;
    }
}
