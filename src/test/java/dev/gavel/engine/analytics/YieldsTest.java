package dev.gavel.engine.analytics;

import static dev.gavel.engine.analytics.Terms.paying;
import static java.time.LocalDate.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.DayCount;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.MarketBuilder;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.market.Series;
import java.time.LocalDate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class YieldsTest {
    private static final Offset<Double> SIX_PLACES = within(5e-7);
    private static final LocalDate TODAY = parse("2024-05-31");
    private final MarketBuilder facts = Market.builder(PriceWindow.ALL);

    @Test
    void theLastPeriodEarnsSimpleInterestHoweverNegative() {
        assertThat(yields(paying(4.625, "2015-10-15"), "2015-09-21", 105.124).toMaturity())
                .isCloseTo(-67.429, within(5e-4));
    }

    @Test
    void theTimeToTheNextCouponIsThePeriodLessWhatHasAccrued() {
        Terms bond = paying(1.5, "2018-08-13");
        assertThat(Accrual.of(bond.bond(), facts.build(), TODAY).accrued(parse("2017-07-31")))
                .isCloseTo(0.7, SIX_PLACES);
        assertThat(yields(bond, "2017-07-31", 100).toMaturity()).isCloseTo(1.499829, SIX_PLACES);
    }

    @Test
    void anExDividendBuyerDoesNotGetTheNextCoupon() {
        Terms gilt = paying(8, "2021-06-07").gilt();
        assertThat(yields(gilt, "2013-05-29", 103).toMaturity()).isCloseTo(7.495181, SIX_PLACES);
        assertThat(yields(gilt, "2013-05-30", 103).toMaturity()).isCloseTo(7.496184, SIX_PLACES);
    }

    @Test
    void aPremiumBondIsWorstToItsCallAndADiscountBondToMaturity() {
        Terms callable = paying(6, "2034-05-15").callable("2024-11-15", 101);
        Yields premium = yields(callable, "2024-05-15", 103);
        assertThat(premium.toWorst()).isEqualTo(premium.toCall()).isCloseTo(200 * (104.0 / 103 - 1), SIX_PLACES);
        assertThat(premium.worstDate()).isEqualTo("2024-11-15");
        Yields discount = yields(callable, "2024-05-15", 95);
        assertThat(discount.toWorst()).isEqualTo(discount.toMaturity()).isLessThan(discount.toCall());
    }

    @Test
    void aZerosDurationIsItsLife() {
        Yields zero = yields(paying(0, "2034-05-15"), "2024-05-15", 100 / Math.pow(1.02, 20));
        assertThat(zero.toMaturity()).isCloseTo(4, SIX_PLACES);
        assertThat(zero.risk().macaulayDuration()).isCloseTo(10, SIX_PLACES);
        assertThat(zero.risk().convexity()).isCloseTo(10 * 10.5 / (1.02 * 1.02), SIX_PLACES);
    }

    @Test
    void aPerpetualHasAYieldToItsCallAndNoneToMaturity() {
        Yields perpetual = yields(paying(5, null).callable("2029-05-15", 100), "2024-05-15", 100);
        assertThat(perpetual.toMaturity()).isNull();
        assertThat(perpetual.toWorst()).isCloseTo(5, SIX_PLACES);
    }

    @Test
    void aLinkersNominalYieldAddsProjectedInflation() {
        facts.value(Series.Kind.LEVEL, "CPI", parse("2023-05-01"), 200);
        facts.value(Series.Kind.LEVEL, "CPI", parse("2024-04-01"), 206);
        facts.value(Series.Kind.LEVEL, "CPI", parse("2024-05-01"), 206);
        Yields linker = yields(paying(2, "2034-05-15").timesAYear(1).linkedTo("CPI", 150), "2024-05-15", 100);
        assertThat(linker.toMaturity()).isCloseTo(2, SIX_PLACES);
        assertThat(linker.nominal()).isCloseTo(100 * (1.02 * 1.03 - 1), SIX_PLACES);
    }

    @Property(tries = 300, seed = "20240531")
    void priceAndYieldInvertAndRiskMatchesFiniteDifferences(
            @ForAll @DoubleRange(max = 15) double coupon,
            @ForAll @IntRange(min = 5, max = 18_000) int daysToMaturity,
            @ForAll @DoubleRange(min = -5, max = 60) double percent,
            @ForAll DayCount dayCount,
            @ForAll @IntRange(min = 1, max = 4) int frequency) {
        Bond bond = paying(coupon, TODAY.plusDays(daysToMaturity).toString())
                .counting(dayCount)
                .timesAYear(frequency)
                .bond();
        CashFlows flows = CashFlows.until(bond.maturity(), 100, Accrual.of(bond, facts.build(), TODAY), TODAY);
        double price = flows.dirtyPrice(percent);
        assertThat(flows.yieldAt(price)).isCloseTo(percent, within(1e-8));

        double up = flows.dirtyPrice(percent + 0.001);
        double down = flows.dirtyPrice(percent - 0.001);
        CashFlows.Risk risk = flows.riskAt(percent);
        assertThat(risk.modifiedDuration()).isCloseTo((down - up) / price / 2e-5, within(1e-4));
        assertThat(risk.convexity()).isCloseTo((down + up - 2 * price) / price / 1e-10, within(1e-2));
    }

    private Yields yields(Terms terms, String day, double price) {
        return Yields.of(terms.bond(), facts.build(), parse(day), price);
    }
}
