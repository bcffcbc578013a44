package dev.gavel.engine.levels;

/** Bond, futures, derived or options indices. A family reports its levels as calculated, below zero too. */
@FunctionalInterface
public interface IndexFamily {
    Calculation calculate(LevelRequest request);
}
