package dev.gavel.engine.intake;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the text of a cell into a value, into null for an empty cell, or into a {@link Fault}. */
@FunctionalInterface
interface CellReader {
    int MOST_SHARED_VALUES = 100_000;

    /** The advice follows the value in a message */
    record Fault(String advice) {}

    /** A value that is used, but that a person should look at. */
    record Doubt(@Nullable Object value, String advice) {}

    /** A typed cell is one that a workbook holds as a number or a date */
    @Nullable
    Object read(String text, boolean typed);

    /** Reads each spelling once, so that a million rows share a few thousand dates, issuers and sets of features. */
    default CellReader sharing() {
        Map<String, @Nullable Object> known = new HashMap<>();
        return (text, typed) -> {
            Object value = known.get(text);
            if (value == null) {
                value = read(text, typed);
                if (known.size() < MOST_SHARED_VALUES && text.length() < 100) {
                    known.put(text, value);
                }
            }
            return value;
        };
    }
}
