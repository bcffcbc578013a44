package dev.gavel.engine.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One option's price, before and after the time-value adjustment, with the volatility and Greeks that follow from it. */
record Valuation(
        double price,
        double adjustedPrice,
        double intrinsic,
        @Nullable Double volatility,
        @Nullable Greeks greeks) {

    static final List<String> COLUMNS =
            List.of("price", "adjusted_price", "intrinsic", "volatility", "delta", "gamma", "vega", "theta", "rho");

    static Valuation theoretical(EuropeanOption option, double volatility) {
        double price = option.price(volatility);
        return new Valuation(
                price,
                price,
                option.intrinsic(),
                volatility,
                option.greeks(volatility).orElse(null));
    }

    static Valuation quoted(EuropeanOption option, double quote, double adjusted) {
        OptionalDouble implied = option.impliedVolatility(adjusted);
        return implied.isEmpty()
                ? new Valuation(quote, adjusted, option.intrinsic(), null, null)
                : new Valuation(
                        quote,
                        adjusted,
                        option.intrinsic(),
                        implied.getAsDouble(),
                        option.greeks(implied.getAsDouble()).orElse(null));
    }

    List<@Nullable Object> cells() {
        List<@Nullable Object> cells = new ArrayList<>(Arrays.asList(price, adjustedPrice, intrinsic, volatility));
        cells.addAll(
                greeks == null
                        ? Collections.nCopies(5, null)
                        : List.of(greeks.delta(), greeks.gamma(), greeks.vega(), greeks.theta(), greeks.rho()));
        return cells;
    }
}
