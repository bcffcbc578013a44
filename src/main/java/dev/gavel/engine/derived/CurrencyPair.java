package dev.gavel.engine.derived;

import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.analytics.DayCounts;
import dev.gavel.engine.levels.Closes;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.market.DayCount;
import dev.gavel.engine.market.Series;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;

/** Exchange rates, in the index's currency for one unit of the underlying's. */
final class CurrencyPair {
    private static final int MONTH = 30;

    private final LevelRequest request;
    private final BusinessCalendar calendar;
    private final String local;
    private final Map<String, Closes> rates = new HashMap<>();

    CurrencyPair(LevelRequest request, String local) {
        this.request = request;
        this.calendar = request.calendar();
        this.local = local;
    }

    double spot(LocalDate day) {
        return cross(Series.Kind.FX_SPOT, day);
    }

    /** The rate of a forward sold at a day's close: a whole month's at a month end, otherwise for the rest of the month. */
    double struck(LocalDate day) {
        return Frequency.MONTHLY.endsOn(day, calendar) ? cross(Series.Kind.FX_FORWARD, day) : toMonthEnd(day);
    }

    /** The forward for the month's last business day, which runs linearly to spot on 30/360 days. */
    double toMonthEnd(LocalDate day) {
        if (Frequency.MONTHLY.endsOn(day, calendar)) {
            return spot(day);
        }
        LocalDate start = calendar.lastBusinessDay(YearMonth.from(day).minusMonths(1));
        double left = Math.max(0, MONTH - DayCounts.days(DayCount.THIRTY_360, start, day));
        return spot(day) + (cross(Series.Kind.FX_FORWARD, day) - spot(day)) * left / MONTH;
    }

    private double cross(Series.Kind kind, LocalDate day) {
        return dollarsPer(local, kind, day) / dollarsPer(request.index().currency(), kind, day);
    }

    private double dollarsPer(String currency, Series.Kind kind, LocalDate day) {
        if (currency.equals("USD")) {
            return 1;
        }
        return rates.computeIfAbsent(
                        currency + (kind == Series.Kind.FX_SPOT ? " spot" : " forward"),
                        name -> new Closes(request.market().series(kind, currency), name, "fx.csv", request.observer()))
                .on(day);
    }
}
