package dev.gavel.engine.levels;

import dev.gavel.engine.market.Coded;
import java.time.LocalDate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A price that a futures or options index is about to use.
 *
 * @param subject the name of its series
 * @param underlying for an option, its underlying's price; otherwise null
 * @param acceptedOn the price that stood at an earlier close, after any hold; null if it had none
 */
public record MarketPrice(
        Kind kind,
        String subject,
        LocalDate day,
        double value,
        @Nullable Double underlying,
        Function<LocalDate, @Nullable Double> acceptedOn) {
    public enum Kind implements Coded {
        FUTURE,
        /** What an index's options are on, unless that is a future. */
        UNDERLYING,
        OPTION
    }
}
