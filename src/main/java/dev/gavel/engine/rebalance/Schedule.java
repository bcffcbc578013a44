package dev.gavel.engine.rebalance;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.market.Coded;
import dev.gavel.engine.market.Holiday;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.IndexDefinition.Frequency;
import dev.gavel.engine.rulebook.Outcome;
import dev.gavel.engine.rulebook.Rulebook;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** When a bond index rebalances. */
public final class Schedule {
    private enum Effective implements Coded {
        REBALANCE_DATE,
        MONTH_END
    }

    private enum Weighed implements Coded {
        REFERENCE_DATE,
        EFFECTIVE_DATE
    }

    private final IndexDefinition index;
    private final Conventions conventions;
    private final BusinessCalendar calendar;
    private final Map<LocalDate, LocalDate> moved = new HashMap<>();

    public Schedule(Rulebook rulebook, IndexDefinition index, List<Holiday> holidays, List<Ruling> rulings) {
        this.index = index;
        this.conventions = new Conventions(rulebook, index);
        this.calendar = BusinessCalendar.of(index.calendar(), holidays);
        for (Ruling ruling : rulings) {
            if (ruling.kind() == Ruling.Kind.MOVE_REBALANCE) {
                LocalDate from = Rulings.value(ruling, ruling.subject(), "a date", LocalDate::parse);
                moved.put(scheduledIn(from), Rulings.value(ruling, ruling.value(), "a date", LocalDate::parse));
            }
        }
    }

    public static Schedule of(Rulebook rulebook, IndexDefinition index, Market market) {
        return new Schedule(rulebook, index, market.holidays(), market.rulings(index.code()));
    }

    public BusinessCalendar calendar() {
        return calendar;
    }

    /** A month's rebalance; for a weekly index, its last. */
    public RebalanceDates in(YearMonth month) {
        LocalDate scheduled = scheduledIn(calendar.lastBusinessDay(month));
        if (YearMonth.from(scheduled).isAfter(month)) {
            if (index.schedule().frequency() != Frequency.WEEKLY) {
                throw new BadInput("%s does not rebalance in %s. Its next rebalance is in %s"
                        .formatted(index.code(), month, YearMonth.from(scheduled)));
            }
            scheduled = previous(scheduled);
        }
        return dates(scheduled);
    }

    /** The first rebalance that takes effect on or after a day. */
    public RebalanceDates from(LocalDate day) {
        RebalanceDates dates = dates(previous(scheduledIn(day)));
        while (dates.effective().isBefore(day)) {
            dates = after(dates);
        }
        return dates;
    }

    /** The rebalance of the week, month or quarter that holds a day, wherever the committee has moved it. */
    public RebalanceDates scheduledOn(LocalDate day) {
        return dates(scheduledIn(day));
    }

    public RebalanceDates after(RebalanceDates dates) {
        return dates(following(dates.scheduled()));
    }

    public RebalanceDates before(RebalanceDates dates) {
        return dates(previous(dates.scheduled()));
    }

    /** The days on which the methodology publishes a preview, in order. */
    public List<LocalDate> previews(RebalanceDates dates) {
        Outcome rule = conventions.of("Previews");
        LocalDate last = before(dates).rebalance();
        Set<LocalDate> days = new TreeSet<>();
        if (rule.whole("day_of_month") > 0) {
            days.add(calendar.onOrAfter(dates.month().atDay(1).plusDays(rule.whole("day_of_month") - 1L)));
        }
        if (rule.whole("fridays_from") > 0) {
            calendar.businessDays(calendar.shift(last, rule.whole("fridays_from")), dates.announcement()).stream()
                    .filter(day -> day.getDayOfWeek() == DayOfWeek.FRIDAY)
                    .forEach(days::add);
        }
        for (int before = rule.whole("daily_from"); before > 0; before--) {
            days.add(calendar.shift(dates.rebalance(), -before));
        }
        return days.stream()
                .filter(day -> day.isAfter(last) && day.isBefore(dates.announcement()))
                .toList();
    }

    /** A rebalance that was postponed into the next month still counts as its own month's. */
    YearMonth monthOf(LocalDate rebalance) {
        for (Map.Entry<LocalDate, LocalDate> move : moved.entrySet()) {
            if (move.getValue().equals(rebalance)) {
                return YearMonth.from(move.getKey());
            }
        }
        return YearMonth.from(rebalance);
    }

    private RebalanceDates dates(LocalDate scheduled) {
        Outcome rule = conventions.of("Schedule");
        LocalDate day = moved.getOrDefault(scheduled, scheduled);
        int referenceDays = Objects.requireNonNullElse(index.schedule().reference(), rule.whole("reference"));
        int announcementDays = Objects.requireNonNullElse(index.schedule().announcement(), rule.whole("announcement"));
        int lookDays = rule.whole("second_look");
        LocalDate reference = calendar.shift(day, -referenceDays);
        boolean atMonthEnd = rule.choice("effective", Effective.class) == Effective.MONTH_END
                && day.equals(calendar.lastBusinessDay(YearMonth.from(day)));
        LocalDate effective = atMonthEnd ? YearMonth.from(day).atEndOfMonth() : day;
        LocalDate weighting = rule.choice("weighting", Weighed.class) == Weighed.REFERENCE_DATE ? reference : effective;
        LocalDate next = following(scheduled);
        return new RebalanceDates(
                scheduled,
                reference,
                lookDays > 0 && lookDays < referenceDays ? calendar.shift(day, -lookDays) : null,
                calendar.shift(day, -Math.min(announcementDays, referenceDays)),
                day,
                effective,
                weighting,
                weighting,
                moved.getOrDefault(next, next),
                null);
    }

    /** The last business day of the week, month or quarter that holds a day. */
    private LocalDate scheduledIn(LocalDate day) {
        return calendar.onOrBefore(periodEnd(day));
    }

    private LocalDate following(LocalDate scheduled) {
        LocalDate end = periodEnd(scheduled);
        do {
            end = periodEnd(end.plusDays(1));
        } while (!calendar.onOrBefore(end).isAfter(scheduled));
        return calendar.onOrBefore(end);
    }

    private LocalDate previous(LocalDate scheduled) {
        return scheduledIn(
                switch (index.schedule().frequency()) {
                    case WEEKLY -> scheduled.minusWeeks(1);
                    case MONTHLY -> scheduled.minusMonths(1);
                    case QUARTERLY -> scheduled.minusMonths(3);
                });
    }

    /** The last calendar day of the week, month or quarter that holds a day. */
    public LocalDate periodEnd(LocalDate day) {
        return switch (index.schedule().frequency()) {
            case WEEKLY -> day.with(DayOfWeek.SUNDAY);
            case MONTHLY -> YearMonth.from(day).atEndOfMonth();
            case QUARTERLY ->
                YearMonth.of(day.getYear(), day.getMonth().firstMonthOfQuarter().plus(2))
                        .atEndOfMonth();
        };
    }
}
