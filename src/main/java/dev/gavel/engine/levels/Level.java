package dev.gavel.engine.levels;

import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;

/** An index at one close, in at least one measure. */
public record Level(LocalDate date, Map<Measure, Double> values) {
    public Level {
        values = Collections.unmodifiableMap(new EnumMap<>(values));
    }

    public double value(Measure measure) {
        Double value = values.get(measure);
        if (value == null) {
            throw new IllegalArgumentException("This index has no " + measure.code());
        }
        return value;
    }

    public double headline() {
        return values.values().iterator().next();
    }

    public Level map(ToDoubleBiFunction<Measure, Double> change) {
        Map<Measure, Double> changed = new EnumMap<>(values);
        changed.replaceAll(change::applyAsDouble);
        return new Level(date, changed);
    }
}
