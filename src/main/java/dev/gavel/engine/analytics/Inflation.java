package dev.gavel.engine.analytics;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Coupon;
import dev.gavel.engine.market.CouponType;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.Series;
import java.time.LocalDate;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/** The indexation of an inflation-linked bond (Fixed Income Index Mathematics, formula 21). */
public final class Inflation {
    private static final int SHORTEST_MONTH = 28;

    private Inflation() {}

    /** What the bond's value and coupons are multiplied by on a day: 1 unless it is inflation-linked. */
    public static double indexRatio(Bond bond, Market market, LocalDate day) {
        Coupon.Inflation link = bond.coupon().inflation();
        if (link == null) {
            if (bond.coupon().type() == CouponType.INFLATION_LINKED) {
                throw new BadInput(
                        "Bond " + bond.id() + " is inflation-linked, so it needs a cpi_series and a base_cpi");
            }
            return 1;
        }
        Double cpi = referenceCpi(market.series(Series.Kind.LEVEL, link.series()), day);
        if (cpi == null) {
            throw new BadInput("series.csv has no " + link.series() + " level on or before " + day.withDayOfMonth(1)
                    + ", which bond " + bond.id() + " needs");
        }
        return cpi / link.baseCpi();
    }

    /** Percent over the past year. Null if the bond is not inflation-linked, or its series is less than a year old. */
    public static @Nullable Double projected(Bond bond, Market market, LocalDate day) {
        Coupon.Inflation link = bond.coupon().inflation();
        if (link == null) {
            return null;
        }
        Series series = market.series(Series.Kind.LEVEL, link.series());
        Double now = referenceCpi(series, day);
        Double yearAgo = referenceCpi(series, day.minusYears(1));
        return now == null || yearAgo == null ? null : 100 * (now / yearAgo - 1);
    }

    /** Runs over the month between the two latest levels at its start. A daily series is already interpolated. */
    private static @Nullable Double referenceCpi(Series series, LocalDate day) {
        NavigableMap<LocalDate, Double> levels = series.values();
        var newer = levels.floorEntry(day.withDayOfMonth(1));
        var older = newer == null ? null : levels.lowerEntry(newer.getKey());
        if (newer == null || older == null || isDaily(series, day)) {
            return series.latest(day);
        }
        if (!newer.getKey().isAfter(day.withDayOfMonth(1).minusMonths(1))) {
            // Last month ran up to this level already. Without a release since, to run up to it again would be a fall.
            return newer.getValue();
        }
        double share = (day.getDayOfMonth() - 1.0) / day.lengthOfMonth();
        return older.getValue() + share * (newer.getValue() - older.getValue());
    }

    /** Judged at its latest level, so that a daily series that has stopped does not come to pass for a monthly one. */
    public static boolean isDaily(Series cpi, LocalDate day) {
        LocalDate latest = cpi.values().floorKey(day);
        return latest != null
                && cpi.values()
                                .subMap(latest.minusDays(SHORTEST_MONTH), false, latest, true)
                                .size()
                        > 2;
    }
}
