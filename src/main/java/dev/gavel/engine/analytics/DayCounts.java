package dev.gavel.engine.analytics;

import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.DayCount;
import java.time.LocalDate;
import java.time.Month;

/** Time between two dates. It is negative when they are given the wrong way round. */
public final class DayCounts {
    private DayCounts() {}

    /** Years in the bond's own day count. ACT/ACT (ICMA) measures against the bond's coupon periods. */
    public static double yearFraction(Bond bond, LocalDate from, LocalDate to) {
        DayCount dayCount = bond.coupon().dayCount();
        return dayCount == DayCount.ACT_ACT
                ? CouponSchedule.of(bond).yearFraction(from, to)
                : days(dayCount, from, to) / daysInYear(dayCount);
    }

    public static long days(DayCount dayCount, LocalDate from, LocalDate to) {
        if (to.isBefore(from)) {
            return -days(dayCount, to, from);
        }
        return countsThirtyDayMonths(dayCount)
                ? thirtyDayMonths(dayCount, from, to)
                : to.toEpochDay() - from.toEpochDay();
    }

    static double daysInYear(DayCount dayCount) {
        return dayCount == DayCount.ACT_365F ? 365 : 360;
    }

    static boolean countsThirtyDayMonths(DayCount dayCount) {
        return switch (dayCount) {
            case THIRTY_360, THIRTY_U_360, THIRTY_E_360 -> true;
            case ACT_ACT, ACT_360, ACT_365F -> false;
        };
    }

    private static long thirtyDayMonths(DayCount dayCount, LocalDate from, LocalDate to) {
        int first = Math.min(from.getDayOfMonth(), 30);
        int last = to.getDayOfMonth();
        if (dayCount == DayCount.THIRTY_U_360 && endsFebruary(from)) {
            first = 30;
            last = endsFebruary(to) ? 30 : last;
        }
        if (first == 30 || dayCount == DayCount.THIRTY_E_360) {
            last = Math.min(last, 30);
        }
        return 360L * (to.getYear() - from.getYear())
                + 30L * (to.getMonthValue() - from.getMonthValue())
                + last
                - first;
    }

    private static boolean endsFebruary(LocalDate day) {
        return day.getMonth() == Month.FEBRUARY && day.getDayOfMonth() == day.lengthOfMonth();
    }
}
