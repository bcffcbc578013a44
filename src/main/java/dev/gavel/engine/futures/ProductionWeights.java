package dev.gavel.engine.futures;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.Facts;
import dev.gavel.engine.rulebook.Outcome;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Contract production weights from world production and trading volume, with the TVM adjustment. */
final class ProductionWeights {
    private static final double MILLION = 1_000_000;

    private final List<Commodity> commodities;
    private final Map<String, Double> traded;
    private final Map<String, Double> prices;
    private final Map<String, Double> produced;

    ProductionWeights(List<Commodity> commodities, Exchange exchange, int year, LocalDate asOf) {
        this.commodities = commodities;
        traded = Shares.each(commodities, each -> exchange.quantityTraded(each, asOf));
        prices = Shares.each(commodities, each -> exchange.averagePrice(each, year, asOf));
        produced = Shares.each(
                commodities,
                each -> each.conversion()
                        * shareOfTrading(each)
                        * exchange.worldProduction(each.product(), asOf)
                        / MILLION);
    }

    /** Lowers the CPW of each contract whose trading volume multiple is under the level, until none is. */
    Map<String, Double> adjusted(double supportLevel, Outcome rule, Facts facts, Reasons reasons) {
        double level = rule.number("level").doubleValue();
        Map<String, Double> cpws = produced;
        Set<Commodity> thin = new LinkedHashSet<>();
        while (thin.addAll(below(level, cpws, supportLevel, thin))) {
            if (thin.size() == commodities.size()) {
                throw new BadInput(
                        "No weights give every contract a trading volume multiple of %s: the support level is too high for the volumes in commodities.csv"
                                .formatted(Digits.text(level)));
            }
            cpws = lowered(thin, supportLevel * level);
        }
        for (Commodity each : thin) {
            reasons.limit(
                    each.code(),
                    "%s Its CPW is lowered from %s to %s, which takes its TVM from %s to %s."
                            .formatted(
                                    rule.sentence(facts),
                                    Digits.text(Shares.of(produced, each)),
                                    Digits.text(Shares.of(cpws, each)),
                                    Digits.text(multiple(each, produced, supportLevel)),
                                    Digits.text(level)),
                    rule.clause());
        }
        Map<String, Double> exact = cpws;
        return Shares.each(commodities, each -> Digits.seven(Shares.of(exact, each)));
    }

    private List<Commodity> below(double level, Map<String, Double> cpws, double supportLevel, Set<Commodity> thin) {
        return commodities.stream()
                .filter(each -> !thin.contains(each) && multiple(each, cpws, supportLevel) < level - 1e-9)
                .toList();
    }

    /**
     * The methodology repeats CPW = TQT × total / (ISL × level) until the total settles. That is linear in the total, so
     * this solves for where it settles.
     */
    private Map<String, Double> lowered(Set<Commodity> thin, double required) {
        double thinShare = 0;
        double rest = 0;
        for (Commodity each : commodities) {
            if (thin.contains(each)) {
                thinShare += Shares.of(traded, each) / required * Shares.of(prices, each);
            } else {
                rest += Shares.of(produced, each) * Shares.of(prices, each);
            }
        }
        double total = rest / (1 - thinShare);
        return Shares.each(
                commodities,
                each -> thin.contains(each) ? Shares.of(traded, each) * total / required : Shares.of(produced, each));
    }

    private double multiple(Commodity commodity, Map<String, Double> cpws, double supportLevel) {
        double total = Shares.sum(Shares.each(commodities, each -> Shares.of(cpws, each) * Shares.of(prices, each)));
        return Shares.of(traded, commodity) * total / (supportLevel * Shares.of(cpws, commodity));
    }

    /** Among the contracts on the same product, in its units of production. */
    private double shareOfTrading(Commodity commodity) {
        List<Commodity> rivals = commodities.stream()
                .filter(each -> each.product().equals(commodity.product()))
                .toList();
        return Shares.of(
                Shares.normalized(Shares.each(rivals, each -> Shares.of(traded, each) / each.conversion())), commodity);
    }
}
