package dev.gavel.engine.calculation;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.bondindex.BondIndex;
import dev.gavel.engine.derived.DerivedFamily;
import dev.gavel.engine.futures.FuturesFamily;
import dev.gavel.engine.levels.Calculation;
import dev.gavel.engine.levels.IndexFamily;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.LevelSeries;
import dev.gavel.engine.options.OptionsFamily;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import java.util.List;

/** Calculates an index, whatever its family. The command, publication, restatement and replay all come through here. */
public final class Levels {
    private Levels() {}

    /** Closing levels: one of zero or less is zero, and stays there. */
    public static Calculation calculate(LevelRequest request) {
        Calculation calculated = indicative(request);
        return new Calculation(
                calculated.index().flooredAtZero(),
                calculated.children().stream().map(LevelSeries::flooredAtZero).toList());
    }

    /** Levels as calculated, which is how they go out during the day. */
    public static Calculation indicative(LevelRequest request) {
        if (request.to().isBefore(request.from())) {
            throw new BadInput("The last day, " + request.to() + ", is before the base date, " + request.from());
        }
        return familyOf(request.index()).calculate(request);
    }

    /** The names that an index is built on: other indices' codes, or names in series.csv. */
    public static List<String> underlyings(IndexDefinition index) {
        return DerivedFamily.underlyings(index);
    }

    /** Refuses a definition that could not be calculated, whatever the data. */
    public static void check(Rulebook rulebook, IndexDefinition index) {
        switch (index.methodology()) {
            case FuturesFamily.METHODOLOGY -> FuturesFamily.commodities(index);
            case DerivedFamily.METHODOLOGY -> DerivedFamily.refuseCircles(rulebook, index);
            case OptionsFamily.METHODOLOGY -> OptionsFamily.check(index);
            default -> BondIndex.check(index);
        }
    }

    private static IndexFamily familyOf(IndexDefinition index) {
        return switch (index.methodology()) {
            case FuturesFamily.METHODOLOGY -> new FuturesFamily();
            case DerivedFamily.METHODOLOGY -> new DerivedFamily(Levels::calculate);
            case OptionsFamily.METHODOLOGY -> new OptionsFamily();
            default -> BondIndex::calculate;
        };
    }
}
