package dev.gavel.engine.futures;

import dev.gavel.engine.rulebook.Outcome;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Works out the weights that a scheme gives for one month's roll, from what is known on one day. */
final class Weigher {
    private final FuturesIndex index;
    private final List<Commodity> commodities;
    private final Exchange exchange;
    private final YearMonth month;
    private final LocalDate asOf;
    private final Reasons reasons = new Reasons();

    Weigher(FuturesIndex index, Exchange exchange, YearMonth month, LocalDate asOf) {
        this.index = index;
        this.commodities = index.commodities();
        this.exchange = exchange;
        this.month = month;
        this.asOf = asOf;
    }

    Reasons reasons() {
        return reasons;
    }

    /** The weights on the base date. The definition may state them, which spares it a year of earlier data. */
    Weights opening() {
        Commodity first = commodities.get(0);
        if (index.weighting().supportLevel() != null && first.cpw() != null) {
            return from(Shares.each(commodities, each -> each.statedCpw(month.getYear())));
        }
        if (index.weighting().scheme() == Weighting.Scheme.LIQUIDITY && first.weight() != null) {
            return from(Shares.each(commodities, each -> Objects.requireNonNull(each.weight())));
        }
        return from(basis());
    }

    /** Production and liquidity are measured each January; a price signal is read every month. */
    Weights after(Weights old) {
        boolean afresh = month.getMonth() == Month.JANUARY || index.weighting().scheme() == Weighting.Scheme.LONG_SHORT;
        return from(afresh ? basis() : old.basis());
    }

    /** The weights before any cap. */
    Map<String, Double> headline(Map<String, Double> basis) {
        return index.weighting().scheme().usesProduction()
                ? Shares.normalized(
                        Shares.each(commodities, each -> Shares.of(basis, each) * exchange.nearbyPrice(each, asOf)))
                : basis;
    }

    private Map<String, Double> basis() {
        int year = month.getYear();
        return switch (index.weighting().scheme()) {
            case PRICE -> Shares.each(commodities, each -> 1);
            case PRODUCTION, CAPPED -> productionWeights(year);
            case LIQUIDITY ->
                Shares.normalized(Shares.each(
                        commodities,
                        each -> exchange.quantityTraded(each, measuredOn()) * exchange.averagePrice(each, year, asOf)));
            case LONG_SHORT -> Shares.each(commodities, each -> side(each) * Objects.requireNonNull(each.weight()));
        };
    }

    private Weights from(Map<String, Double> basis) {
        Map<String, Double> factors = switch (index.weighting().scheme()) {
            case PRICE, PRODUCTION -> basis;
            case CAPPED -> cappedCpws(basis);
            case LIQUIDITY -> weightFactors(basis);
            case LONG_SHORT ->
                Shares.each(
                        commodities,
                        each -> Digits.seven(
                                Shares.of(basis, each) / exchange.weighingPrice(each, signalDay()) * Weights.NOTIONAL));
        };
        return Weights.of(index, basis, factors);
    }

    private Map<String, Double> productionWeights(int year) {
        Double supportLevel = index.weighting().supportLevel();
        if (supportLevel == null) {
            return Shares.each(commodities, each -> each.statedCpw(year));
        }
        Map<String, Object> facts = Map.of("scheme", index.weighting().scheme().code());
        return new ProductionWeights(commodities, exchange, year, measuredOn())
                .adjusted(supportLevel, exchange.decide("Trading volume multiple", facts), facts::get, reasons);
    }

    private Map<String, Double> cappedCpws(Map<String, Double> cpws) {
        Map<String, Double> headline = Shares.normalized(
                Shares.each(commodities, each -> Shares.of(cpws, each) * exchange.weighingPrice(each, asOf)));
        Map<String, Double> targets = new Caps(index, headline, exchange, reasons).targets();
        return Shares.each(
                commodities,
                each -> Shares.of(cpws, each) == 0
                        ? 0
                        : Digits.seven(Shares.of(cpws, each) * Shares.of(targets, each) / Shares.of(headline, each)));
    }

    private Map<String, Double> weightFactors(Map<String, Double> liquidity) {
        Map<String, Double> targets = index.weighting().cap() == Weighting.Cap.NONE
                ? liquidity
                : new Caps(index, liquidity, exchange, reasons).targets();
        Map<String, Double> prices =
                Shares.normalized(Shares.each(commodities, each -> exchange.weighingPrice(each, asOf)));
        return Shares.each(commodities, each -> Shares.of(targets, each) / Shares.of(prices, each));
    }

    /** Compares the price with an exponential average of month-end prices, itself among them. */
    private double side(Commodity commodity) {
        double price = exchange.nearbyPrice(commodity, signalDay());
        double gaps = 0;
        double total = 1;
        for (int back = 1; back < index.weighting().averageMonths(); back++) {
            double weight = StrictMath.pow(index.weighting().decay(), back);
            LocalDate monthEnd = exchange.calendar()
                    .lastBusinessDay(YearMonth.from(signalDay()).minusMonths(back));
            // Averaging the gaps, not the prices, leaves an unchanged price exactly at its average.
            gaps += weight * (exchange.nearbyPrice(commodity, monthEnd) - price);
            total += weight;
        }
        String trend = gaps == 0 ? "at" : gaps < 0 ? "above" : "below";
        Map<String, Object> facts = Map.of("trend", trend, "may_short", commodity.mayShort());
        Outcome rule = exchange.decide("Position", facts);
        reasons.add(
                commodity.code(),
                "%s On %s they were %s and %s."
                        .formatted(
                                rule.sentence(facts::get),
                                signalDay(),
                                Digits.text(price),
                                Digits.text(price + gaps / total)),
                rule.clause());
        return rule.number("side").doubleValue();
    }

    private LocalDate signalDay() {
        return earlier(exchange.calendar().lastBusinessDay(month.minusMonths(1)));
    }

    /** Figures published after the January roll wait for the next one. */
    private LocalDate measuredOn() {
        return earlier(exchange.referenceDay(month.withMonth(1)));
    }

    private LocalDate earlier(LocalDate day) {
        return day.isBefore(asOf) ? day : asOf;
    }
}
