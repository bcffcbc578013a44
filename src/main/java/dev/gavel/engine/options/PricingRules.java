package dev.gavel.engine.options;

import dev.gavel.engine.market.Coded;
import dev.gavel.engine.rulebook.Outcome;
import dev.gavel.engine.rulebook.Rulebook;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The tables of rules/options/pricing.dmn. */
final class PricingRules {
    private static final String FILE = "options/pricing.dmn";
    /** A quote of exactly intrinsic value must not fall below it through binary arithmetic. */
    private static final double ROUNDING = 1e-13;

    enum Occasion implements Coded {
        TRADE,
        CLOSE,
        EXPIRY
    }

    enum Fallback implements Coded {
        END_OF_DAY,
        PREVIOUS_CLOSE,
        STOP
    }

    enum OnClosure implements Coded {
        END_OF_DAY,
        PREVIOUS_CLOSE,
        COMMITTEE
    }

    /** An answer, with the row's sentence and clause. */
    record Ruled<T>(T answer, String why) {}

    private final Rulebook rulebook;

    PricingRules(Rulebook rulebook) {
        this.rulebook = rulebook;
    }

    PriceType priceType(PriceType pricing, Occasion occasion) {
        Map<String, Object> facts = Map.of("pricing", pricing.code(), "occasion", occasion.code());
        return decide("Pricing type", facts, rule -> rule.choice("price_type", PriceType.class)).answer;
    }

    Ruled<Fallback> fallback(PriceType missing, boolean hasEndOfDay, boolean held) {
        Map<String, Object> facts = Map.of("price_type", missing.code(), "has_end_of_day", hasEndOfDay, "held", held);
        return decide("Fallback", facts, rule -> rule.choice("fallback", Fallback.class));
    }

    Ruled<OnClosure> closure(String kind, boolean hasPrices, boolean rolling) {
        Map<String, Object> facts = Map.of("closure", kind, "has_prices", hasPrices, "rolling", rolling);
        return decide("Closure", facts, rule -> rule.choice("treatment", OnClosure.class));
    }

    /** The price that replaces a quote below intrinsic value; empty for any other quote. */
    Optional<Ruled<Double>> adjustment(EuropeanOption option, double quote) {
        if (quote >= option.intrinsic() - ROUNDING * option.strike()) {
            return Optional.empty();
        }
        return Optional.of(decide(
                "Time value",
                Map.of("expires_today", option.days() == 0),
                rule -> option.intrinsic() + rule.number("time_value").doubleValue()));
    }

    private <T> Ruled<T> decide(String table, Map<String, Object> facts, Function<Outcome, T> answer) {
        Outcome rule = rulebook.model(FILE).decide(table, facts);
        return new Ruled<>(answer.apply(rule), rule.sentence(facts::get) + " (" + rule.clause() + ")");
    }
}
