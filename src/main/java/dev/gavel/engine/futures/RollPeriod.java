package dev.gavel.engine.futures;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.analytics.BusinessCalendar;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/** Consecutive business days, at each of whose closes an equal share of a position moves to another contract. */
record RollPeriod(List<LocalDate> days) {
    /** No month has more business days. */
    static final int MOST_DAYS = 23;

    static RollPeriod starting(LocalDate first, int length, BusinessCalendar calendar) {
        LocalDate start = calendar.onOrAfter(first);
        return new RollPeriod(calendar.businessDays(start, calendar.shift(start, length - 1)));
    }

    static RollPeriod scheduled(FuturesIndex index, YearMonth month, BusinessCalendar calendar) {
        LocalDate first = calendar.shift(month.atDay(1).minusDays(1), index.firstRollDay());
        RollPeriod roll = starting(first, index.rollDays(), calendar);
        if (roll.days.get(index.rollDays() - 1).isAfter(month.atEndOfMonth())) {
            throw new BadInput("A roll of %d days from business day %d does not fit in %s on the %s calendar"
                    .formatted(index.rollDays(), index.firstRollDay(), month, calendar.name()));
        }
        return roll;
    }

    LocalDate start() {
        return days.get(0);
    }

    /** The share that has moved by a day's close: the contract roll weight of the new contract. */
    double progress(LocalDate day) {
        return days.stream().filter(each -> !each.isAfter(day)).count() / (double) days.size();
    }
}
