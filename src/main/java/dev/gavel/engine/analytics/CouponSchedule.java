package dev.gavel.engine.analytics;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.DayCount;
import java.time.LocalDate;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A bond's unadjusted coupon dates. They lie on an endless grid of equal steps through one anchor date, so the period of any
 * day is found by division, and no list of dates is built.
 */
public final class CouponSchedule {
    private final Bond bond;
    private final DayCount dayCount;
    private final LocalDate anchor;
    private final int months;
    private final boolean onMonthEnds;

    private CouponSchedule(Bond bond, DayCount dayCount) {
        int frequency = Math.max(1, bond.coupon().frequency());
        if (12 % frequency != 0) {
            throw new BadInput(
                    "Bond " + bond.id() + " pays " + frequency + " times a year. Use 0, 1, 2, 3, 4, 6 or 12");
        }
        this.bond = bond;
        this.dayCount = dayCount;
        anchor = anchorOf(bond);
        months = 12 / frequency;
        onMonthEnds = endsMonth(anchor) && (bond.maturity() == null || endsMonth(bond.maturity()));
    }

    public static CouponSchedule of(Bond bond) {
        return new CouponSchedule(bond, bond.coupon().dayCount());
    }

    static CouponSchedule of(Bond bond, DayCount dayCount) {
        return new CouponSchedule(bond, dayCount);
    }

    /** Periods a year. A bond with no coupon dates is measured in years. */
    public int frequency() {
        return 12 / months;
    }

    /** The period that is accruing on a day: on a coupon date, the new one. Null before issue and from maturity on. */
    public @Nullable CouponPeriod periodOn(LocalDate day) {
        LocalDate issued = bond.issueDate();
        LocalDate maturity = bond.maturity();
        if ((issued != null && day.isBefore(issued)) || (maturity != null && !day.isBefore(maturity))) {
            return null;
        }
        if (bond.coupon().frequency() == 0 && bond.coupon().rate() != 0 && issued != null && maturity != null) {
            return new CouponPeriod(issued, maturity, false);
        }
        long step = stepOnOrBefore(day);
        boolean first = step < 0 && bond.coupon().firstDate() != null && issued != null;
        LocalDate gridStart = date(first ? -1 : step);
        LocalDate gridEnd = date(first ? 0 : step + 1);
        LocalDate start = issued != null && (first || issued.isAfter(gridStart)) ? issued : gridStart;
        LocalDate end = maturity != null && maturity.isBefore(gridEnd) ? maturity : gridEnd;
        return new CouponPeriod(start, end, start.equals(gridStart) && end.equals(gridEnd));
    }

    public double yearFraction(LocalDate from, LocalDate to) {
        if (dayCount != DayCount.ACT_ACT) {
            return DayCounts.days(dayCount, from, to) / DayCounts.daysInYear(dayCount);
        }
        long first = stepOnOrBefore(from);
        long last = stepOnOrBefore(to);
        return (last - first + (shareElapsed(last, to) - shareElapsed(first, from))) / frequency();
    }

    /** What a whole period counts for. A regular one is an exact share of the year, unless actual days are paid for. */
    double length(CouponPeriod period) {
        return period.regular() && (dayCount == DayCount.ACT_ACT || DayCounts.countsThirtyDayMonths(dayCount))
                ? 1.0 / frequency()
                : yearFraction(period.start(), period.end());
    }

    private double shareElapsed(long step, LocalDate day) {
        long start = date(step).toEpochDay();
        return (double) (day.toEpochDay() - start) / (date(step + 1).toEpochDay() - start);
    }

    private long stepOnOrBefore(LocalDate day) {
        long elapsed = 12L * (day.getYear() - anchor.getYear()) + day.getMonthValue() - anchor.getMonthValue();
        long step = Math.floorDiv(elapsed, months);
        return date(step).isAfter(day) ? step - 1 : step;
    }

    private LocalDate date(long step) {
        LocalDate date = anchor.plusMonths(step * months);
        return onMonthEnds ? date.withDayOfMonth(date.lengthOfMonth()) : date;
    }

    /** False for a perpetual with no date to count its coupons from. */
    public static boolean hasDates(Bond bond) {
        return Stream.of(bond.coupon().firstDate(), bond.maturity(), bond.firstCall(), bond.issueDate())
                .anyMatch(Objects::nonNull);
    }

    private static LocalDate anchorOf(Bond bond) {
        LocalDate usual = bond.coupon().firstDate() != null ? bond.coupon().firstDate() : bond.maturity();
        return usual != null
                ? usual
                : Stream.of(bond.firstCall(), bond.issueDate())
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow(() -> new BadInput("Perpetual bond " + bond.id()
                                + " has no coupon dates. Give it a first_call, a first_coupon or an issue_date"));
    }

    private static boolean endsMonth(LocalDate day) {
        return day.getDayOfMonth() == day.lengthOfMonth();
    }
}
