package dev.gavel.engine.demo;

import dev.gavel.engine.analytics.BusinessCalendar;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;

/** The dates of a fictional market, all counted from the day that it takes for today. */
public final class Timeline {
    private static final int MONTHS_OF_HISTORY = 3;

    /** Business days before a rebalance by which news is in time for every built-in index. */
    private static final int IN_GOOD_TIME = 4;

    private final BusinessCalendar calendar = BusinessCalendar.of("USGS", List.of());
    private final LocalDate today;

    public Timeline(LocalDate today) {
        this.today = today;
    }

    /** The month of the next rebalance. */
    public YearMonth coming() {
        YearMonth month = YearMonth.from(today);
        return rebalance(month).isBefore(today) ? month.plusMonths(1) : month;
    }

    /** The earliest month whose rebalance has prices. */
    public YearMonth opening() {
        return coming().minusMonths(MONTHS_OF_HISTORY);
    }

    /** The newest day with prices. */
    public LocalDate lastClose() {
        return shift(today, -1);
    }

    /** The month's last business day. */
    LocalDate rebalance(YearMonth month) {
        return calendar.lastBusinessDay(month);
    }

    /** The months after the opening, through the coming one. */
    List<YearMonth> monthsWithNews() {
        List<YearMonth> months = new ArrayList<>();
        for (int ahead = 1; ahead <= MONTHS_OF_HISTORY; ahead++) {
            months.add(opening().plusMonths(ahead));
        }
        return months;
    }

    /** Past days whose news is too late for the previous month's rebalance, and in time for this month's. */
    List<LocalDate> newsDays(YearMonth month) {
        LocalDate cutOff = shift(rebalance(month), -IN_GOOD_TIME);
        return calendar.businessDays(
                rebalance(month.minusMonths(1)), cutOff.isBefore(lastClose()) ? cutOff : lastClose());
    }

    List<LocalDate> tradingDays() {
        return calendar.businessDays(shift(rebalance(opening()), -IN_GOOD_TIME - 2), lastClose());
    }

    LocalDate shift(LocalDate day, int businessDays) {
        return calendar.shift(day, businessDays);
    }

    LocalDate onOrBefore(LocalDate day) {
        return calendar.onOrBefore(day);
    }
}
