package dev.gavel.engine.derived;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.YamlFields;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An index in another currency. A hedged one also sells the underlying's currency one month forward at each month end.
 *
 * @param currency the underlying's; null takes it from the underlying's definition, or US dollars for a series
 */
record Conversion(Reference underlying, @Nullable String currency, double hedgeRatio) implements Recipe {
    static Conversion read(YamlFields yaml, double hedgeRatio) {
        return new Conversion(
                Reference.read(yaml, "underlying"),
                yaml.read("underlying_currency", "an ISO 4217 code", text -> text.matches("[A-Z]{3}") ? text : null),
                hedgeRatio);
    }

    @Override
    public List<Reference> references() {
        return List.of(underlying);
    }

    String localCurrency(LevelRequest request) {
        return currency != null
                ? currency
                : DerivedFamily.sourceOf(request.rulebook(), underlying.name())
                        .map(IndexDefinition::currency)
                        .orElse("USD");
    }

    @Override
    public Overlay start(Underlyings underlyings) {
        LevelRequest request = underlyings.request();
        String local = localCurrency(request);
        if (local.equals(request.index().currency())) {
            throw new BadInput("%s and its underlying are both in %s: set currency, or derived.underlying_currency"
                    .formatted(request.index().code(), local));
        }
        Underlying held = underlyings.find(underlying);
        CurrencyPair pair = new CurrencyPair(request, local);
        BusinessCalendar calendar = request.calendar();
        return new Overlay() {
            @Override
            public double growth(LocalDate reset, LocalDate day) {
                double unhedged = held.growth(reset, day) * pair.spot(day) / pair.spot(reset);
                return hedgeRatio == 0
                        ? unhedged
                        : unhedged + hedgeRatio * (pair.struck(reset) - pair.toMonthEnd(day)) / pair.spot(reset);
            }

            @Override
            public boolean reset(LocalDate day) {
                return Frequency.MONTHLY.endsOn(day, calendar);
            }

            @Override
            public List<Exposure> exposures(LocalDate day) {
                return List.of(
                        new Exposure(held.name(), held.on(day), 1),
                        new Exposure(request.index().currency() + " per " + local, pair.spot(day), 1 - hedgeRatio));
            }
        };
    }
}
