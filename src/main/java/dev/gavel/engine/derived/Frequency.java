package dev.gavel.engine.derived;

import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.market.Coded;
import dev.gavel.engine.rulebook.YamlFields;
import java.time.DayOfWeek;
import java.time.LocalDate;

/** How often a derived index resets: at the close of each period's last business day. */
enum Frequency implements Coded {
    DAILY,
    WEEKLY,
    MONTHLY,
    QUARTERLY,
    ANNUAL;

    static Frequency read(YamlFields yaml) {
        return yaml.choice("rebalance", Frequency.class, DAILY);
    }

    boolean endsOn(LocalDate day, BusinessCalendar calendar) {
        return !startOfPeriod(day).equals(startOfPeriod(calendar.shift(day, 1)));
    }

    private LocalDate startOfPeriod(LocalDate day) {
        return switch (this) {
            case DAILY -> day;
            case WEEKLY -> day.with(DayOfWeek.MONDAY);
            case MONTHLY -> day.withDayOfMonth(1);
            case QUARTERLY -> day.withDayOfMonth(1).with(day.getMonth().firstMonthOfQuarter());
            case ANNUAL -> day.withDayOfYear(1);
        };
    }
}
