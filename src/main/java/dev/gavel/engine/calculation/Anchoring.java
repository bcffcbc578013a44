package dev.gavel.engine.calculation;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.levels.Calculation;
import dev.gavel.engine.levels.Level;
import dev.gavel.engine.levels.LevelSeries;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Joins a calculation to the published history. Scaling to a level from some weeks back, rather than yesterday's, lets a wrong
 * price that is never restated wash out the next day, and spares a calculation from the base date.
 */
final class Anchoring {
    private Anchoring() {}

    /** Each day's levels from the anchor on, the index first and then its children. */
    static NavigableMap<LocalDate, List<Mark>> marks(Calculation calculation, List<Mark> anchor) {
        LocalDate anchored =
                anchor.isEmpty() ? LocalDate.MIN : anchor.get(0).level().date();
        NavigableMap<LocalDate, List<Mark>> days = new TreeMap<>();
        for (LevelSeries series : calculation.series()) {
            Optional<Mark> then = anchor.stream()
                    .filter(mark -> mark.code().equals(series.code()))
                    .findFirst();
            // The anchor's day may have been declared a holiday since.
            Optional<Level> calculated = series.levels().stream()
                    .filter(level -> !level.date().isAfter(anchored)
                            && !series.last().date().isBefore(anchored))
                    .reduce((earlier, later) -> later);
            boolean joined = then.isPresent() && calculated.isPresent();
            LocalDate start = joined ? then.get().seriesStart() : series.base().date();
            for (Level level : series.levels()) {
                if (!level.date().isBefore(anchored)) {
                    Level scaled = joined ? scale(level, calculated.get(), then.get()) : level;
                    days.computeIfAbsent(level.date(), day -> new ArrayList<>())
                            .add(new Mark(series.code(), series.name(), start, scaled));
                }
            }
        }
        return days;
    }

    private static Level scale(Level level, Level calculated, Mark anchor) {
        return level.map((measure, value) -> {
            // A measure that the definition has gained since starts from the headline.
            double published = anchor.values().getOrDefault(measure, anchor.headline());
            if (published != 0 && calculated.value(measure) == 0) {
                throw new BadInput("With what is known now, " + anchor.code() + " had fallen to zero by "
                        + calculated.date() + ". Report an incident, and restate it from the day it fell");
            }
            return published == 0 ? 0 : value * (published / calculated.value(measure));
        });
    }
}
