package dev.gavel.engine.options;

import dev.gavel.engine.market.Coded;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Units of the underlying, cash, and options by quantity. A short position is negative. */
record Portfolio(double underlying, double cash, Map<OptionContract, Double> options) {
    enum Asset implements Coded {
        UNDERLYING,
        CASH,
        CALL,
        PUT
    }

    static final Portfolio EMPTY = new Portfolio(0, 0, Map.of());

    /** The contract is asked for only if the asset is an option. */
    Portfolio plus(Asset asset, double quantity, Function<OptionType, OptionContract> contract) {
        Map<OptionContract, Double> held = new LinkedHashMap<>(options);
        if (asset == Asset.CALL || asset == Asset.PUT) {
            held.merge(contract.apply(asset == Asset.CALL ? OptionType.CALL : OptionType.PUT), quantity, Double::sum);
        }
        return new Portfolio(
                underlying + (asset == Asset.UNDERLYING ? quantity : 0),
                cash + (asset == Asset.CASH ? quantity : 0),
                held);
    }

    Portfolio withCash(double amount) {
        return new Portfolio(underlying, amount, options);
    }

    Portfolio without(OptionContract contract) {
        Map<OptionContract, Double> held = new LinkedHashMap<>(options);
        held.remove(contract);
        return new Portfolio(underlying, cash, held);
    }

    double value(double underlyingPrice, ToDoubleFunction<OptionContract> price) {
        double value = cash + underlying * underlyingPrice;
        for (var held : options.entrySet()) {
            value += held.getValue() * price.applyAsDouble(held.getKey());
        }
        return value;
    }
}
