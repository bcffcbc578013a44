package dev.gavel.engine.futures;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The quantities that an index holds between two reweightings, by commodity.
 *
 * @param basis what the factors were worked from: the headline CPW, the liquidity weight or the signed long-short weight
 * @param factors the CPWs, or a liquidity weighted index's CWFs
 * @param shortComponent the cash that makes a long-short index's weights sum to one; zero in any other
 */
record Weights(Map<String, Double> basis, Map<String, Double> factors, double shortComponent) {
    /** What a long-short index's positions and short component are worth when they are set. */
    static final double NOTIONAL = 1000;

    static Weights of(FuturesIndex index, Map<String, Double> basis, Map<String, Double> factors) {
        boolean longShort = index.weighting().scheme() == Weighting.Scheme.LONG_SHORT;
        return new Weights(basis, factors, longShort ? (1 - Shares.sum(basis)) * NOTIONAL : 0);
    }

    double factor(Commodity commodity) {
        return factors.getOrDefault(commodity.code(), 0.0);
    }

    double totalDollarWeight(List<Commodity> commodities, ToDoubleFunction<Commodity> price) {
        return shortComponent
                + commodities.stream()
                        .mapToDouble(each -> factor(each) * price.applyAsDouble(each))
                        .sum();
    }
}
