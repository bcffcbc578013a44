package dev.gavel.engine.market;

import java.math.BigDecimal;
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

    /** How one kind of price of one option is named: {@code ACME call 2024-03-15 105 vwap}. */
    public static String optionName(String underlying, String type, LocalDate expiry, double strike, String pricing) {
        String plainStrike = BigDecimal.valueOf(strike).stripTrailingZeros().toPlainString();
        return String.join(" ", underlying, type, expiry.toString(), plainStrike, pricing);
    }

    public enum Kind {
        RATE,
        FX_SPOT,
        FX_FORWARD,
        LEVEL,
        FUTURE,
        PRODUCTION,
        VOLUME,
        OPTION
    }
}
