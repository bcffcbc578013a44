package dev.gavel.engine.analytics;

import java.time.LocalDate;

/**
 * Interest accrues from {@code start} and is paid on {@code end}, when the next period starts.
 *
 * @param regular false for a long or short first period, or a short last one
 */
public record CouponPeriod(LocalDate start, LocalDate end, boolean regular) {}
