package dev.gavel.governance.publishing;

import dev.gavel.engine.calculation.Mark;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An index's headline returns to its last close, as fractions. One is null where the current series is too young for it. */
public record Performance(
        @Nullable Double day,
        @Nullable Double monthToDate,
        @Nullable Double quarterToDate,
        @Nullable Double yearToDate,
        @Nullable Double oneYear,
        @Nullable Double sinceBase) {

    /** From a history, oldest first, that is not empty. */
    public static Performance of(List<Mark> history) {
        Mark last = history.get(history.size() - 1);
        List<Mark> series = history.stream()
                .filter(mark -> mark.seriesStart().equals(last.seriesStart()))
                .toList();
        LocalDate day = last.level().date();
        LocalDate quarter = day.withDayOfMonth(1).with(day.getMonth().firstMonthOfQuarter());
        return new Performance(
                since(series, day.minusDays(1)),
                since(series, day.withDayOfMonth(1).minusDays(1)),
                since(series, quarter.minusDays(1)),
                since(series, day.withDayOfYear(1).minusDays(1)),
                since(series, day.minusYears(1)),
                since(series, series.get(0).level().date()));
    }

    private static @Nullable Double since(List<Mark> series, LocalDate close) {
        return series.stream()
                .filter(mark -> !mark.level().date().isAfter(close))
                .reduce((earlier, later) -> later)
                .filter(then -> then.headline() > 0)
                .map(then -> series.get(series.size() - 1).headline() / then.headline() - 1)
                .orElse(null);
    }
}
