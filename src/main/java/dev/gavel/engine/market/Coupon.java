package dev.gavel.engine.market;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * How a bond pays interest.
 *
 * @param rate percent a year
 * @param frequency payments a year; 0 for none
 * @param firstDate given only for a long first period
 * @param exDividendDays business days
 */
public record Coupon(
        CouponType type,
        double rate,
        int frequency,
        DayCount dayCount,
        @Nullable LocalDate firstDate,
        int exDividendDays,
        @Nullable Floating floating,
        @Nullable Inflation inflation) {
    /** A loan's interest: a name in rates.csv, and percent over it. */
    public record Floating(String baseRate, double spread) {}

    /** A name in series.csv, and its level when the bond was issued. */
    public record Inflation(String series, double baseCpi) {}
}
