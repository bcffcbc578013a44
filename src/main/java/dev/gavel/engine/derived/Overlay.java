package dev.gavel.engine.derived;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The position that a derived index holds in its underlyings, from one reset to the next. */
interface Overlay {
    /** The weight is a multiple of the index's level at the last reset. */
    record Exposure(String name, @Nullable Double level, double weight) {}

    /** The excess return level on a day, over its value at the last reset. */
    double growth(LocalDate reset, LocalDate day);

    /** Takes a new position at a day's close if one is due, and says whether it did. */
    boolean reset(LocalDate day);

    List<Exposure> exposures(LocalDate day);

    /** Whether interest builds up apart from the position until the next reset, and is not added daily. */
    default boolean accruesToReset() {
        return false;
    }
}
