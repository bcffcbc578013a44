package dev.gavel.engine.levels;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** One unbroken run of an index, in date order. The first level is its base. */
public record LevelSeries(String code, String name, List<Level> levels) {
    public LevelSeries {
        levels = List.copyOf(levels);
    }

    public Level base() {
        return levels.get(0);
    }

    public Level last() {
        return levels.get(levels.size() - 1);
    }

    /** A close of zero or less is published as zero, and stays there. */
    public LevelSeries flooredAtZero() {
        Set<Measure> exhausted = EnumSet.noneOf(Measure.class);
        List<Level> floored = new ArrayList<>();
        for (Level level : levels) {
            level.values().forEach((measure, value) -> {
                if (value <= 0) {
                    exhausted.add(measure);
                }
            });
            floored.add(level.map((measure, value) -> exhausted.contains(measure) ? 0 : value));
        }
        return new LevelSeries(code, name, floored);
    }
}
