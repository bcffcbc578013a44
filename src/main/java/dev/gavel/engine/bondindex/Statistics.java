package dev.gavel.engine.bondindex;

import dev.gavel.engine.analytics.CashFlows.Risk;
import dev.gavel.engine.levels.Sheet;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The index-level fields of Fixed Income Policies &amp; Practices, Appendix II.
 *
 * @param held the constituents that have not been redeemed or removed
 */
record Statistics(Basket basket, LocalDate day, List<Constituent> held) {
    static Sheet sheet(LocalDate day, List<Statistics> indices) {
        Columns<Statistics> columns = new Columns<Statistics>()
                .add("index", index -> index.basket().code())
                .add("constituents", index -> index.held().size())
                .add(
                        "market_value",
                        index -> index.basket().sum(position -> position.value().market(), day))
                .add("par", index -> index.basket().sum(Position::par, day))
                .add(
                        "cash",
                        index -> index.basket().sum(position -> position.value().cash(), day))
                .add(
                        "receivable",
                        index -> index.basket().sum(position -> position.value().receivable(), day))
                .add("coupon", index -> index.byPar(Constituent::coupon))
                .add(
                        "price",
                        index -> index.byPar(line -> line.position().price().value()))
                .add("loan_spread", index -> index.byPar(Constituent::loanSpread))
                .add("years_to_maturity", index -> index.byValue(Constituent::yearsToMaturity))
                .add("ytm", index -> index.byValue(line -> line.yields().toMaturity()))
                .add("ytw", index -> index.byValue(line -> line.yields().toWorst()))
                .add(
                        "nominal_yield",
                        index -> index.byValue(line -> line.yields().nominal()))
                .add("tax_equivalent_yield", index -> index.byValue(Constituent::taxEquivalentYield))
                .add("hedge_adjusted_yield", index -> index.basket().hedgeAdjustedYield(day))
                .add("macaulay_duration", index -> index.byValue(line -> line.risk(Risk::macaulayDuration)))
                .add("modified_duration", index -> index.byValue(line -> line.risk(Risk::modifiedDuration)))
                .add("convexity", index -> index.byValue(line -> line.risk(Risk::convexity)))
                .add("effective_duration", index -> index.byValue(line -> line.vendors("effective_duration")))
                .add("oas", index -> index.byValue(line -> line.vendors("oas")));
        for (ScoreMap scale : ScoreMap.values()) {
            columns.add(scale.column(), index -> index.rating(scale));
            columns.add(scale.column() + "_score", index -> index.score(scale));
        }
        return columns.sheet(day, Sheet.STATISTICS, indices);
    }

    private @Nullable String rating(ScoreMap scale) {
        Double score = score(scale);
        return score == null ? null : scale.symbol(score);
    }

    private @Nullable Double score(ScoreMap scale) {
        return byValue(line -> scale.score(scale.among(line.ratings())));
    }

    private @Nullable Double byValue(Function<Constituent, @Nullable Double> figure) {
        return WeightedMean.of(held, Constituent::adjustedMarketValue, figure);
    }

    private @Nullable Double byPar(Function<Constituent, @Nullable Double> figure) {
        return WeightedMean.of(held, Constituent::adjustedPar, figure);
    }
}
