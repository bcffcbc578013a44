package dev.gavel.engine.levels;

import java.util.ArrayList;
import java.util.List;

/**
 * The levels of an index of any family.
 *
 * @param children by code and then start: a child that went and came back has a series for each stay
 */
public record Calculation(LevelSeries index, List<LevelSeries> children) {
    public Calculation(LevelSeries index) {
        this(index, List.of());
    }

    /** The index, then its children. */
    public List<LevelSeries> series() {
        List<LevelSeries> all = new ArrayList<>(List.of(index));
        all.addAll(children);
        return all;
    }
}
