package dev.gavel.engine.options;

import dev.gavel.engine.levels.Calculation;
import dev.gavel.engine.levels.IndexFamily;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.rulebook.IndexDefinition;

/** Indices of dated positions in an underlying and its options (Options Indices Policies & Practices). */
public final class OptionsFamily implements IndexFamily {
    public static final String METHODOLOGY = "options";

    @Override
    public Calculation calculate(LevelRequest request) {
        return new OptionStrategy(request, OptionsIndex.read(request.index())).run();
    }

    /** Throws {@link BadInput} if anything is wrong with the definition. */
    public static void check(IndexDefinition index) {
        OptionsIndex.read(index);
    }
}
