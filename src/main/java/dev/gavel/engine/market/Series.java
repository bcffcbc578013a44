package dev.gavel.engine.market;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/** Dated values of one thing: a rate, an exchange rate, an index level, a futures contract's price. */
public record Series(NavigableMap<LocalDate, Double> values) {
    public static final Series EMPTY = new Series(Collections.emptyNavigableMap());

    /** The latest value on or before a day. */
    public @Nullable Double latest(LocalDate day) {
        Map.Entry<LocalDate, Double> entry = values.floorEntry(day);
        return entry == null ? null : entry.getValue();
    }

    public enum Kind {
        RATE,
        FX_SPOT,
        FX_FORWARD,
        LEVEL,
        FUTURE
    }
}
