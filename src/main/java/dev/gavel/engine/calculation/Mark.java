package dev.gavel.engine.calculation;

import dev.gavel.engine.levels.Level;
import dev.gavel.engine.levels.Measure;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where an index, or one of its children, stood at a close.
 *
 * @param seriesStart the base date of the unbroken series that this level belongs to
 */
public record Mark(String code, String name, LocalDate seriesStart, Level level) {
    public double headline() {
        return level.headline();
    }

    @Nullable
    Mark sameSeriesIn(List<Mark> others) {
        return others.stream()
                .filter(other -> other.code.equals(code) && other.seriesStart.equals(seriesStart))
                .findFirst()
                .orElse(null);
    }

    Mark with(Level other) {
        return new Mark(code, name, seriesStart, other);
    }

    public Map<Measure, Double> values() {
        return level.values();
    }
}
