package dev.gavel.engine.bondindex;

import static dev.gavel.engine.intake.FileKind.BONDS;
import static dev.gavel.engine.intake.FileKind.OVERRIDES;
import static dev.gavel.engine.intake.FileKind.RATES;
import static dev.gavel.engine.intake.FileKind.SERIES;
import static dev.gavel.engine.levels.Measure.INTEREST_RETURN;
import static dev.gavel.engine.levels.Measure.PRICE_RETURN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.levels.Level;
import dev.gavel.engine.levels.Sheet;
import dev.gavel.engine.rulebook.Rulebook;
import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** A coupon of 3.6% on 30/360 accrues 0.01 a day, so every expected level can be followed by eye. */
class BondIndexTest {
    private static final Offset<Double> EXACTLY = within(1e-10);
    private static final String RULINGS = "index,kind,subject,value,from";

    /** On 28 March it has accrued 1.68, and it pays 1.8 on 10 April. */
    private static Scene oneBond() {
        return new Scene().bonds("A,ACME,USD,3.6,2030-04-10,1000").prices("2024-03-22,A,100");
    }

    @Test
    void aDaysReturnIsSplitIntoPriceAndInterest() {
        Scene scene = oneBond().prices("2024-04-01,A,101").through("2024-04-01");
        assertThat(scene.calculation().index().levels())
                .extracting(level -> level.date().toString())
                .containsExactly("2024-03-28", "2024-03-31", "2024-04-01");
        assertThat(scene.total("2024-04-01")).isCloseTo(100 * 102.71 / 101.68, EXACTLY);
        assertThat(scene.level(PRICE_RETURN, "2024-04-01")).isCloseTo(100 * (1 + 1 / 101.71), EXACTLY);
        assertThat(scene.level(INTEREST_RETURN, "2024-04-01")).isCloseTo(100 * 101.71 / 101.68, EXACTLY);
    }

    @Test
    void aCouponWaitsInCashAndEarnsWhatTheRulebookSays() {
        assertThat(oneBond().through("2024-04-11").total("2024-04-11")).isCloseTo(100 * 101.81 / 101.68, EXACTLY);

        String table = Rulebook.builtIn().files().get("common/levels.dmn");
        Scene earning = oneBond()
                .under(Rulebook.builtIn().with("common/levels.dmn", table.replace("\"nothing\"", "\"SOFR\"")))
                .file(RATES, "date,name,rate", "2024-04-01,SOFR,36")
                .through("2024-04-11");
        assertThat(earning.total("2024-04-11")).isCloseTo(100 * (100.01 + 1.8 * 1.001) / 101.68, EXACTLY);
    }

    @Test
    void aMissingOrZeroPriceTakesThePreviousCloseAndSaysSo() {
        Scene scene = oneBond().prices("2024-04-01,A,99", "2024-04-03,A,0").through("2024-04-03");
        assertThat(scene.total("2024-04-03")).isCloseTo(100 * 100.73 / 101.68, EXACTLY);
        assertThat(scene.notes())
                .contains("2024-04-02: No price for A: the previous close is used.")
                .anyMatch(note -> note.startsWith("2024-04-03: A bid of zero or less is disregarded for A"));
        assertThat(scene.cell(Sheet.CONSTITUENTS, "2024-04-02", "A", "price_date"))
                .hasToString("2024-04-01");
    }

    @Test
    void aCalledBondGoesToCashAtItsCallPriceWithInterestToThatDay() {
        Scene scene = oneBond().events("A,call,2024-04-02,2024-04-06,,102,").through("2024-04-15");
        assertThat(scene.total("2024-04-15")).isCloseTo(100 * (102 + 1.76) / 101.68, EXACTLY);
    }

    @Test
    void aTenderWithNoPriceIsTakenAtTheBidOfItsDay() {
        Scene scene = oneBond()
                .prices("2024-04-03,A,97", "2024-04-05,A,50")
                .events("A,tender,2024-04-05,2024-04-03,,,")
                .through("2024-04-05");
        assertThat(scene.total("2024-04-05")).isCloseTo(100 * (97 + 1.73) / 101.68, EXACTLY);
        assertThat(scene.notes()).anyMatch(note -> note.contains("at its latest bid, 97"));
    }

    @Test
    void eachSinkingPaymentRepaysItsShareOfWhatIsOutstanding() {
        Scene scene = oneBond()
                .prices("2024-04-01,A,90")
                .events(
                        "A,sinking_payment,2024-01-02,2024-04-05,200,,",
                        "A,tap,2024-04-01,2024-04-08,200,,",
                        "A,sinking_payment,2024-01-02,2024-04-10,500,101,")
                .through("2024-04-11");
        double cash = 0.2 * (100 + 1.75) + 0.8 * 1.8 + 0.4 * 101;
        assertThat(scene.total("2024-04-11")).isCloseTo(100 * (cash + 0.4 * 90.01) / 101.68, EXACTLY);
    }

    @Test
    void aDefaultFreezesAccruedInterestAndTheMissedCouponIsNeverCollected() {
        Scene scene = oneBond()
                .prices("2024-04-05,A,40")
                .events("A,default,2024-04-05,2024-04-05,,,", "A,cure,2024-04-16,2024-04-16,,,")
                .through("2024-04-16");
        assertThat(scene.total("2024-04-15")).isCloseTo(100 * 41.75 / 101.68, EXACTLY);
        assertThat(scene.total("2024-04-16")).isCloseTo(100 * 40.06 / 101.68, EXACTLY);
    }

    @Test
    void aStepUpAccruesAtEachRateForItsOwnDays() {
        Scene scene =
                oneBond().events("A,coupon_change,2024-01-02,2024-04-05,,,7.2").through("2024-04-11");
        assertThat(scene.total("2024-04-11")).isCloseTo(100 * (100 + 1.75 + 0.10 + 0.02) / 101.68, EXACTLY);
    }

    @Test
    void aCouponThatHasGoneExDividendIsOwedThroughARebalance() {
        Scene scene = exDividend("2030-05-03").through("2024-05-06");
        assertThat(scene.total("2024-04-30")).isCloseTo(100 * 101.77 / 101.45, EXACTLY);
        assertThat(scene.cell(BondIndex.COMPONENTS, "2024-04-30", "A", "receivable"))
                .isEqualTo(18.0);
        assertThat(scene.total("2024-05-06")).isCloseTo(100 * 101.83 / 101.45, EXACTLY);
    }

    @Test
    void aBondThatIsCuredBeforeItsCouponDatePaysTheCouponThatWentExDividend() {
        Scene scene = exDividend("2030-04-19")
                .events("A,flat,2024-04-05,2024-04-05,,,", "A,cure,2024-04-17,2024-04-17,,,")
                .through("2024-04-22");
        assertThat(scene.total("2024-04-22")).isCloseTo(100 * 101.83 / 101.59, EXACTLY);
    }

    @Test
    void aMemberOfUnknownAmountSinksByAShareOfItsIndexPar() {
        Scene scene = new Scene()
                .bonds("A,ACME,USD,0,2030-01-01,")
                .rows(FileKind.MEMBERS, "index,id,entered,par", "T,A,2023-01-31,1000")
                .prices("2024-03-22,A,80")
                .events("A,sinking_payment,2024-01-02,2024-04-05,250,,")
                .through("2024-04-08");
        assertThat(scene.total("2024-04-08")).isCloseTo(100 * (0.25 * 100 + 0.75 * 80) / 80, EXACTLY);
    }

    @Test
    void aBondThatEntersExDividendDoesNotBringItsCoupon() {
        Scene scene = exDividend("2030-04-03").through("2024-04-04");
        assertThat(scene.total("2024-04-04")).isCloseTo(100 * 100.01 / 99.95, EXACTLY);
    }

    @Test
    void aBondThatLeavesExDividendStillPaysItsCoupon() {
        Scene scene = exDividend("2030-05-03")
                .bonds("Z,ZED,USD,0,2030-01-01,1000")
                .prices("2024-03-22,Z,100", "2024-04-24,Z,100", "2024-05-06,Z,110")
                .events("A,sanction,2024-04-10,2024-04-10,,,delete")
                .through("2024-05-06");
        assertThat(scene.total("2024-05-06") / scene.total("2024-04-30")).isCloseTo(111.8 / 101.8, EXACTLY);
    }

    @Test
    void theCommitteeCanPriceABondAtZeroOrTakeItOutBetweenRebalances() {
        Scene scene = oneBond()
                .bonds("Z,ZED,USD,0,2030-01-01,1000")
                .prices("2024-03-22,Z,80", "2024-04-04,A,50")
                .file(OVERRIDES, RULINGS, "T,set_price,Z,0,2024-04-02", "T,remove_now,A,95,2024-04-03")
                .through("2024-04-12");
        assertThat(scene.total("2024-04-02")).isCloseTo(100 * 101.72 / 181.68, EXACTLY);
        assertThat(scene.total("2024-04-12")).isCloseTo(100 * 96.73 / 181.68, EXACTLY);
    }

    @Test
    void anIndexThatClosesAtZeroStaysThere() {
        Scene scene = new Scene()
                .bonds("Z,ZED,USD,0,2030-01-01,1000")
                .prices("2024-03-22,Z,80", "2024-04-02,Z,0", "2024-04-03,Z,5")
                .events("Z,default,2024-04-02,2024-04-02,,,")
                .through("2024-04-03");
        assertThat(scene.total("2024-04-03")).isZero();
    }

    @Test
    void aLoanIndexRebalancesWeeklyAndEarnsItsBaseRatePlusSpread() {
        Scene scene = new Scene()
                .defined("schedule: {frequency: weekly, reference: 1, announcement: 1}")
                .file(
                        BONDS,
                        "id,issuer,currency,instrument,coupon_type,coupon,maturity,amount,base_rate,spread",
                        "L,ACME,USD,loan,floating,0,2030-01-01,1000,SOFR,2.2")
                .file(RATES, "date,name,rate", "2024-03-01,SOFR,5")
                .prices("2024-03-22,L,98")
                .events("L,sinking_payment,2024-04-02,2024-04-02,100,,")
                .through("2024-04-08");
        double friday = (0.9 * (98 + 8 * 0.02) + 0.1 * (100 + 5 * 0.02)) / 98;
        assertThat(scene.total("2024-04-05")).isCloseTo(100 * friday, EXACTLY);
        assertThat(scene.total("2024-04-08")).isCloseTo(100 * friday * 98.22 / 98.16, EXACTLY);
        assertThat(scene.statistic("2024-04-08", "loan_spread")).isCloseTo(2.2, EXACTLY);
    }

    @Test
    void aQuarterlyIndexKeepsItsCashUntilTheQuarterEnds() {
        Scene scene = oneBond()
                .defined("schedule: {frequency: quarterly}")
                .prices("2024-06-24,A,100")
                .through("2024-07-01");
        assertThat(scene.total("2024-06-28")).isCloseTo(100 * (100.78 + 1.8) / 101.68, EXACTLY);
        assertThat(scene.total("2024-07-01") / scene.total("2024-06-28")).isCloseTo(100.81 / 100.78, EXACTLY);
    }

    @Test
    void aLinkedCouponThatHasGoneExDividendIsPaidAtTheRatioOfItsCouponDate() {
        Scene scene = new Scene()
                .file(
                        BONDS,
                        "id,issuer,currency,coupon_type,coupon,maturity,amount,cpi_series,base_cpi,ex_dividend_days",
                        "I,GOV,USD,inflation_linked,3.6,2030-04-19,1000,CPI,200,7")
                .file(SERIES, "date,name,level", "2024-02-01,CPI,300", "2024-03-01,CPI,300", "2024-04-01,CPI,330")
                .prices("2024-03-22,I,100")
                .through("2024-04-22");
        // The reference CPI is 300 on 1 April, and rises by 1 a day.
        assertThat(scene.total("2024-04-16")).isCloseTo(100 * 101.77 * 315 / (101.59 * 300), EXACTLY);
        assertThat(scene.total("2024-04-22")).isCloseTo(100 * (100.03 * 321 + 1.8 * 318) / (101.59 * 300), EXACTLY);
    }

    @Test
    void anInflationLinkedBondsValueAndCouponGrowWithItsIndexRatio() {
        Scene scene = new Scene()
                .file(
                        BONDS,
                        "id,issuer,currency,coupon_type,coupon,maturity,amount,cpi_series,base_cpi",
                        "I,GOV,USD,inflation_linked,3.6,2030-04-10,1000,CPI,200")
                .file(SERIES, "date,name,level", "2024-02-01,CPI,300", "2024-03-01,CPI,300", "2024-04-01,CPI,330")
                .prices("2024-03-22,I,100")
                .through("2024-04-16");
        assertThat(scene.total("2024-04-16")).isCloseTo(100 * (100.06 * 315 + 1.8 * 309) / (101.68 * 300), EXACTLY);
    }

    @Property(tries = 15, seed = "20240430")
    void aRebalanceOnUnchangedBidsDoesNotMoveTheLevelAndWeightsSumToOneWithinTheCap(
            @ForAll @Size(min = 6, max = 12) List<@IntRange(min = 40, max = 4000) Integer> sizes) {
        Scene scene = new Scene().defined("weighting: {issuer_cap: 0.25}");
        for (int i = 0; i < sizes.size(); i++) {
            String id = "B" + i;
            scene.bonds(id + ",ISSUER" + i + ",USD,0," + (i == 0 ? "2024-05-15" : "2030-01-01") + "," + sizes.get(i))
                    .prices("2024-03-22," + id + "," + (50 + sizes.get(i) % 60))
                    .events(id + ",tap,2024-04-10,2024-04-15," + sizes.get(sizes.size() - 1 - i) + ",,");
        }
        scene.through("2024-05-03");
        assertThat(scene.calculation().index().levels())
                .extracting(Level::headline)
                .allSatisfy(level -> assertThat(level).isCloseTo(100, EXACTLY));
        double sum = 0;
        for (int i = 1; i < sizes.size(); i++) {
            double weight = (Double) scene.cell(BondIndex.COMPONENTS, "2024-04-30", "B" + i, "weight");
            assertThat(weight).isLessThanOrEqualTo(0.25 + 1e-12);
            sum += weight;
        }
        assertThat(sum).isCloseTo(1, EXACTLY);
        assertThat(scene.calculation().index().last().date()).isEqualTo(LocalDate.of(2024, 5, 3));
    }

    private static Scene exDividend(String maturity) {
        return new Scene()
                .file(
                        BONDS,
                        "id,issuer,currency,coupon,maturity,amount,ex_dividend_days",
                        "A,ACME,USD,3.6," + maturity + ",1000,7")
                .prices("2024-03-22,A,100", "2024-04-24,A,100");
    }
}
