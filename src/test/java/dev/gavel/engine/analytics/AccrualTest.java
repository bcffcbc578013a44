package dev.gavel.engine.analytics;

import static dev.gavel.engine.analytics.Terms.paying;
import static java.time.LocalDate.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.DayCount;
import dev.gavel.engine.market.Event;
import dev.gavel.engine.market.EventType;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.market.MarketBuilder;
import dev.gavel.engine.market.PriceWindow;
import dev.gavel.engine.market.Series;
import java.time.LocalDate;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccrualTest {
    private static final Offset<Double> SIX_PLACES = within(5e-7);
    private final MarketBuilder facts = Market.builder(PriceWindow.ALL);

    @ParameterizedTest(name = "{0} from {1} to {2} is {3} days")
    @CsvSource({
        "THIRTY_U_360, 2007-02-28, 2007-03-31, 30",
        "THIRTY_U_360, 2008-02-29, 2008-08-31, 180",
        "THIRTY_U_360, 2020-02-28, 2020-03-31, 33",
        "THIRTY_U_360, 2007-02-28, 2008-02-29, 360",
        "THIRTY_360, 2007-02-28, 2007-03-31, 33",
        "THIRTY_360, 2007-01-31, 2007-03-31, 60",
        "THIRTY_E_360, 2007-02-28, 2007-03-31, 32",
        "ACT_360, 2007-02-28, 2007-03-31, 31"
    })
    void dayCountsDifferAtTheEndsOfMonths(DayCount dayCount, LocalDate from, LocalDate to, long days) {
        assertThat(DayCounts.days(dayCount, from, to)).isEqualTo(days);
    }

    @Test
    void actualYearsAreMeasuredInCouponPeriods() {
        Bond bond = paying(4, "2030-02-15").counting(DayCount.ACT_ACT).bond();
        assertThat(DayCounts.yearFraction(bond, parse("2024-05-31"), parse("2030-02-15")))
                .isCloseTo((76.0 / 182 + 11) / 2, SIX_PLACES);
    }

    @Test
    void aFirstPeriodBetweenMonthEndsIsRegular() {
        Terms note = paying(1.875, "2022-09-30").counting(DayCount.ACT_ACT).issued("2017-09-30");
        assertThat(coupon(note.firstCoupon("2018-03-31"), "2017-12-01")).isEqualTo(0.9375);
    }

    @Test
    void aLongFirstPeriodAccruesFromIssueAndPaysWhatHasAccrued() {
        Terms bond = paying(4.85, "2034-01-31").issued("2024-01-11").firstCoupon("2024-07-31");
        assertThat(accrued(bond, "2024-05-24")).isCloseTo(1.791806, SIX_PLACES);
        assertThat(coupon(bond, "2024-05-24")).isCloseTo(4.85 * 200 / 360, SIX_PLACES);
        assertThat(coupon(bond.counting(DayCount.ACT_ACT), "2024-05-24"))
                .isCloseTo(2.425 * (20.0 / 184 + 1), SIX_PLACES);
    }

    @Test
    void datesThatRunForwardMayEndInAShortPeriod() {
        Terms bond = paying(6, "2026-08-15").issued("2024-01-01").firstCoupon("2024-07-01");
        assertThat(coupon(bond, "2026-07-20")).isCloseTo(6.0 * 44 / 360, SIX_PLACES);
    }

    @Test
    void aRegularPeriodPaysHalfTheCouponUnlessActualDaysArePaidFor() {
        assertThat(coupon(paying(6, "2030-08-31"), "2025-03-10")).isEqualTo(3);
        assertThat(coupon(paying(6, "2030-08-31").counting(DayCount.ACT_360), "2025-03-10"))
                .isCloseTo(6.0 * 184 / 360, SIX_PLACES);
    }

    @ParameterizedTest
    @CsvSource({"2024-01-10", "2024-01-11", "2024-06-15", "2030-06-15", "2031-01-01"})
    void nothingHasAccruedBeforeIssueOnACouponDateOrFromMaturity(String day) {
        assertThat(accrued(paying(5, "2030-06-15").issued("2024-01-11"), day)).isZero();
    }

    @Test
    void aPerpetualsDatesRunBothWaysFromItsFirstCall() {
        Terms perpetual = paying(3.6, null).callable("2028-11-15", 100);
        assertThat(accrued(perpetual, "2024-05-25")).isCloseTo(0.1, SIX_PLACES);
        assertThat(accrued(perpetual, "2040-11-25")).isCloseTo(0.1, SIX_PLACES);
    }

    @Test
    void accruedInterestTurnsNegativeOnTheExDate() {
        Terms gilt = paying(8, "2021-06-07").gilt();
        assertThat(accrued(gilt, "2013-05-29")).isCloseTo(3.802198, SIX_PLACES);
        assertThat(accrued(gilt, "2013-05-30")).isCloseTo(-0.175824, SIX_PLACES);
    }

    /** Markit iBoxx USD Liquid Investment Grade Index Guide, 4.8.3. */
    @Test
    void anEventDrivenCouponCountsOnlyOnceItIsAnnounced() {
        facts.event(new Event(
                Event.Scope.BOND,
                "B",
                EventType.COUPON_CHANGE,
                parse("2003-12-31"),
                parse("2004-03-01"),
                null,
                null,
                "6.25"));
        Terms bond = paying(6, "2010-10-01");
        Accrual before = accrual(bond, "2003-12-20");
        assertThat(before.coupon(before.periodOn(parse("2008-01-01")))).isEqualTo(3);
        assertThat(coupon(bond, "2003-12-20")).isEqualTo(3);
        assertThat(accrued(bond, "2004-01-31")).isCloseTo(2, SIX_PLACES);
        assertThat(coupon(bond, "2004-01-31")).isCloseTo((6 * 150 + 6.25 * 30) / 360, SIX_PLACES);
        assertThat(accrued(bond, "2004-03-20")).isCloseTo((6 * 150 + 6.25 * 19) / 360, SIX_PLACES);
        assertThat(coupon(bond, "2004-04-02")).isEqualTo(3.125);
    }

    @Test
    void aBondInArrearsCarriesNothingOrWhatItHadWhenItStopped() {
        Accrual accrual = accrual(paying(3.6, "2030-01-01"), "2024-09-01");
        assertThat(accrual.carried(parse("2024-09-01"), new Arrears(parse("2024-02-01"), true)))
                .isCloseTo(0.3, SIX_PLACES);
        assertThat(accrual.carried(parse("2024-09-01"), new Arrears(parse("2024-02-01"), false)))
                .isZero();
    }

    @Test
    void aLoanAccruesEachDaysRateAndStartsAgainEveryNinetyDays() {
        facts.value(Series.Kind.RATE, "SOFR", parse("2024-01-02"), 5);
        facts.value(Series.Kind.RATE, "SOFR", parse("2024-01-10"), 6);
        Accrual loan =
                accrual(paying(0, "2030-01-01").loan("SOFR", 3), "2024-06-01").inIndexSince(parse("2024-01-05"));
        assertThat(loan.accrued(parse("2024-01-12"))).isCloseTo((4 * 8 + 3 * 9) / 360.0, SIX_PLACES);
        assertThat(loan.accrued(parse("2024-04-04"))).isZero();
        assertThat(loan.accrued(parse("2024-04-05"))).isCloseTo(9 / 360.0, SIX_PLACES);
    }

    @Test
    void theIndexRatioRunsBetweenTheTwoLevelsKnownWhenTheMonthBegan() {
        facts.value(Series.Kind.LEVEL, "CPI", parse("2023-03-01"), 200);
        facts.value(Series.Kind.LEVEL, "CPI", parse("2024-02-13"), 204);
        facts.value(Series.Kind.LEVEL, "CPI", parse("2024-03-12"), 210);
        facts.value(Series.Kind.LEVEL, "CPI", parse("2024-04-10"), 999);
        Bond linker = paying(1, "2030-01-15").linkedTo("CPI", 180).bond();
        assertThat(Inflation.indexRatio(linker, facts.build(), parse("2024-04-16")))
                .isCloseTo(207.0 / 180, SIX_PLACES);
        assertThat(Inflation.projected(linker, facts.build(), parse("2024-04-16")))
                .isCloseTo(3.5, SIX_PLACES);
    }

    private Accrual accrual(Terms terms, String day) {
        return Accrual.of(terms.bond(), facts.build(), parse(day));
    }

    private double accrued(Terms terms, String day) {
        return accrual(terms, day).accrued(parse(day));
    }

    private double coupon(Terms terms, String day) {
        Accrual accrual = accrual(terms, day);
        return accrual.coupon(accrual.periodOn(parse(day)));
    }
}
