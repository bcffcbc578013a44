package dev.gavel.governance.home;

import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.futures.FuturesFamily;
import dev.gavel.engine.market.Holiday;
import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.rebalance.Schedule;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.registers.Terminations;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** One index's rebalances, each by the rules in force on its own date, and none while the index is terminated. */
record Timetable(
        String code,
        Function<LocalDate, Rulebook> rulesOn,
        List<Holiday> holidays,
        List<Ruling> moves,
        List<Terminations.Pause> pauses) {

    /** The first rebalance that takes effect on or after a day, terminated or not. */
    RebalanceDates from(LocalDate day) {
        return schedule(schedule(day).from(day).scheduled()).from(day);
    }

    Optional<Terminations.Pause> pauseOn(LocalDate day) {
        return pauses.stream().filter(pause -> pause.covers(day)).findFirst();
    }

    /** It may run past either end. */
    List<Occasion> rebalances(LocalDate from, LocalDate through) {
        List<Occasion> occasions = new ArrayList<>();
        LocalDate day = from;
        // One more is taken, since its first dates can come before the previous one takes effect.
        while (!day.isAfter(through.plusMonths(1))) {
            RebalanceDates dates = from(day);
            LocalDate cycle = dates.scheduled();
            if (pauseOn(dates.effective()).isEmpty()) {
                for (LocalDate preview : schedule(cycle).previews(dates)) {
                    occasions.add(new Occasion(preview, Occasion.Kind.PREVIEW, code, cycle));
                }
                occasions.add(new Occasion(dates.reference(), Occasion.Kind.REFERENCE, code, cycle));
                occasions.add(new Occasion(dates.announcement(), Occasion.Kind.ANNOUNCEMENT, code, cycle));
                occasions.add(new Occasion(dates.effective(), Occasion.Kind.EFFECTIVE, code, cycle));
            }
            day = dates.effective().plusDays(1);
        }
        return occasions;
    }

    /** The days of each scheduled roll that ends on or after a day; none unless the index holds futures. */
    Stream<List<LocalDate>> rolls(IndexDefinition index, LocalDate from, LocalDate through) {
        BusinessCalendar calendar = BusinessCalendar.of(index.calendar(), holidays);
        return from.withDayOfMonth(1)
                .datesUntil(through.plusDays(1), Period.ofMonths(1))
                .map(month -> FuturesFamily.rollDays(index, YearMonth.from(month), calendar))
                .filter(days -> !days.isEmpty() && !days.get(days.size() - 1).isBefore(from))
                .filter(days -> pauseOn(days.get(0)).isEmpty());
    }

    /** A termination that was called off has none. */
    List<Occasion> lastDays() {
        return pauses.stream()
                .filter(pause -> pause.covers(pause.lastDay().plusDays(1)))
                .map(pause -> new Occasion(pause.lastDay(), Occasion.Kind.LAST_DAY, code, pause.lastDay()))
                .toList();
    }

    private Schedule schedule(LocalDate day) {
        Rulebook rulebook = rulesOn.apply(day);
        return new Schedule(rulebook, rulebook.index(code), holidays, moves);
    }
}
