package dev.gavel.engine.rebalance;

import dev.gavel.engine.market.PriceWindow;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * The days of one rebalance.
 *
 * @param scheduled where the calendar puts it; the same as {@code rebalance} unless the committee moved it
 * @param reference R: nothing published later counts
 * @param secondLook the day on which late entrants are assessed; null if there are none
 * @param rebalance T
 * @param effective E: the changes take effect after its close
 * @param weighting W: the day that accrued interest is for
 * @param pricing the last day whose prices count: W, or earlier in a preview
 * @param next the next rebalance date
 * @param asOf the day of a preview; null for the rebalance itself
 */
public record RebalanceDates(
        LocalDate scheduled,
        LocalDate reference,
        @Nullable LocalDate secondLook,
        LocalDate announcement,
        LocalDate rebalance,
        LocalDate effective,
        LocalDate weighting,
        LocalDate pricing,
        LocalDate next,
        @Nullable LocalDate asOf) {

    public YearMonth month() {
        return YearMonth.from(scheduled);
    }

    /** A preview, from what was known on a day. With null, the rebalance itself. */
    public RebalanceDates knownOn(@Nullable LocalDate day) {
        if (day == null) {
            return this;
        }
        LocalDate look = secondLook == null || !day.isAfter(reference) ? null : earlier(secondLook, day);
        return new RebalanceDates(
                scheduled,
                earlier(reference, day),
                look,
                announcement,
                rebalance,
                effective,
                weighting,
                earlier(pricing, day),
                next,
                day);
    }

    /** The last day whose news could still matter to the committee. */
    public LocalDate newsThrough() {
        return asOf == null ? effective : earlier(effective, asOf);
    }

    /** Earlier prices matter only where they are a bond's latest. */
    public PriceWindow priceWindow() {
        return new PriceWindow(pricing, pricing);
    }

    RebalanceDates withReference(LocalDate day) {
        return new RebalanceDates(
                scheduled, day, null, announcement, rebalance, effective, weighting, pricing, next, asOf);
    }

    private static LocalDate earlier(LocalDate one, LocalDate other) {
        return one.isBefore(other) ? one : other;
    }
}
