package dev.gavel.engine.options;

import dev.gavel.engine.levels.Calculation;
import dev.gavel.engine.levels.Closes;
import dev.gavel.engine.levels.IndexFamily;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.market.Series;
import dev.gavel.engine.rulebook.IndexDefinition;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Indices of dated positions in an underlying and its options (Options Indices Policies & Practices). */
public final class OptionsFamily implements IndexFamily {
    public static final String METHODOLOGY = "options";

    @Override
    public Calculation calculate(LevelRequest request) {
        return new OptionStrategy(request, OptionsIndex.read(request.index())).run();
    }

    /** The last day, up to the request's, by which both the underlying and whatever prices its options have had a close. */
    public static Optional<LocalDate> lastPriced(LevelRequest request) {
        OptionsIndex index = OptionsIndex.read(request.index());
        Predicate<String> onIt = name -> name.startsWith(index.underlying() + " ");
        return Closes.lastOfAll(Stream.of(
                index.model() == PricingModel.BLACK
                        ? Closes.last(request, Series.Kind.FUTURE, onIt)
                        : Closes.last(request, Series.Kind.LEVEL, index.underlying()::equals),
                index.pricing() == PriceType.THEORETICAL
                        ? Closes.last(request, Series.Kind.LEVEL, index.volatility()::equals)
                        : Closes.last(request, Series.Kind.OPTION, onIt)));
    }

    /** Throws {@link BadInput} if anything is wrong with the definition. */
    public static void check(IndexDefinition index) {
        OptionsIndex.read(index);
    }
}
