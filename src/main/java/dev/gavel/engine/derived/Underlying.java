package dev.gavel.engine.derived;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.levels.Closes;
import dev.gavel.engine.levels.Observer;
import dev.gavel.engine.market.Series;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The levels that a derived index follows. From a close of zero or less they stay at zero, even if the index restarts. */
final class Underlying {
    private final String name;
    private final Series series;
    private final Closes closes;
    private final LocalDate exhausted;

    Underlying(String name, Series series, LocalDate base, Observer observer) {
        this.name = name;
        this.series = series;
        closes = new Closes(series, name, "series.csv", observer);
        if (closes.on(base) <= 0) {
            throw new BadInput("%s stands at zero or less on %s, so nothing can be based on it".formatted(name, base));
        }
        exhausted = series.values().tailMap(base).entrySet().stream()
                .filter(close -> close.getValue() <= 0)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(LocalDate.MAX);
    }

    String name() {
        return name;
    }

    LocalDate exhausted() {
        return exhausted;
    }

    double on(LocalDate day) {
        return day.isBefore(exhausted) ? closes.on(day) : 0;
    }

    double growth(LocalDate from, LocalDate to) {
        double start = on(from);
        return start == 0 ? 1 : on(to) / start;
    }

    /** The business days' closes from the start of the series that is running on the base date. Gaps take the previous close. */
    NavigableMap<LocalDate, Double> history(LocalDate base, LocalDate through, BusinessCalendar calendar) {
        LocalDate first = base;
        for (var close : series.values().headMap(base, true).descendingMap().entrySet()) {
            if (close.getValue() <= 0) {
                break;
            }
            first = close.getKey();
        }
        NavigableMap<LocalDate, Double> history = new TreeMap<>();
        calendar.businessDays(first, through).stream()
                .filter(day -> day.isBefore(exhausted))
                .forEach(day -> history.put(day, Objects.requireNonNull(series.latest(day))));
        return history;
    }
}
