package dev.gavel.engine.bondindex;

import static dev.gavel.engine.intake.FileKind.BONDS;
import static dev.gavel.engine.intake.FileKind.PRICES;
import static dev.gavel.engine.intake.FileKind.RATINGS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gavel.engine.levels.Sheet;
import dev.gavel.engine.market.Rating;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The worked examples of Fixed Income Policies &amp; Practices, Appendix II. */
class StatisticsTest {
    private static final String DAY = "2024-03-28";

    /** Market values of 1,000, 2,000 and 3,000, at par on a coupon date, so that each yields its coupon. */
    private static Scene threeBonds() {
        return new Scene()
                .file(
                        BONDS,
                        "id,issuer,issuer_type,currency,coupon,maturity,amount",
                        "US0378331005,A,municipal,USD,5,2025-03-28,1000",
                        "B,B,municipal,USD,7,2026-03-28,2000",
                        "C,C,municipal,USD,10,2027-03-28,3000")
                .file(
                        PRICES,
                        "date,id,bid,oas,effective_duration",
                        "2024-03-22,US0378331005,100,5.64,5.5",
                        "2024-03-22,B,100,7.905,7.8",
                        "2024-03-22,C,100,11.648,12")
                .file(
                        RATINGS,
                        "date,id,agency,rating",
                        "2024-01-02,US0378331005,sp,AAA",
                        "2024-01-02,B,sp,A+",
                        "2024-01-02,C,sp,BBB-",
                        "2024-01-02,B,moodys,Baa1")
                .through(DAY);
    }

    @Test
    void yieldsSpreadsAndLivesAreWeightedByMarketValue() {
        Scene scene = threeBonds();
        assertThat(scene.statistic(DAY, "ytm")).isCloseTo(8.17, within(0.005));
        assertThat(scene.statistic(DAY, "ytw")).isCloseTo(8.17, within(0.005));
        assertThat(scene.statistic(DAY, "oas")).isCloseTo(9.399, within(0.0005));
        assertThat(scene.statistic(DAY, "effective_duration")).isCloseTo(9.52, within(0.005));
        assertThat(scene.statistic(DAY, "years_to_maturity")).isCloseTo(7.0 / 3, within(1e-12));
        assertThat(scene.statistic(DAY, "market_value")).isEqualTo(6000);
        assertThat(scene.statistic(DAY, "constituents")).isEqualTo(3);
        assertThat((Double) scene.cell(Sheet.CONSTITUENTS, DAY, "C", "tax_equivalent_yield"))
                .isCloseTo(15.38, within(0.005));
    }

    @Test
    void convexityIsWeightedTheSameWay() {
        List<Double> convexities = List.of(23.19, 77.11, 21.15);
        assertThat(WeightedMean.of(List.of(0, 1, 2), bond -> 1000 * (bond + 1), convexities::get))
                .isCloseTo(40.143, within(0.0005));
    }

    @Test
    void eachAgencysAverageLeavesOutTheBondsThatItDoesNotRate() {
        Scene scene = threeBonds();
        assertThat(scene.statistic(DAY, "sp_rating_score")).isCloseTo(94.17, within(0.005));
        assertThat(scene.cell(Sheet.STATISTICS, DAY, "T", "sp_rating")).isEqualTo("A-");
        assertThat(scene.cell(Sheet.STATISTICS, DAY, "T", "moodys_rating")).isEqualTo("Baa1");
        assertThat(scene.cell(Sheet.STATISTICS, DAY, "T", "fitch_rating")).isNull();
    }

    @Test
    void couponAndPriceAreWeightedByPar() {
        Scene scene = new Scene()
                .bonds("A,A,USD,7.5,2030-01-01,6000000", "B,B,USD,5,2030-01-01,4000000")
                .prices("2024-03-22,A,91.3", "2024-03-22,B,100.137")
                .through(DAY);
        assertThat(scene.statistic(DAY, "coupon")).isCloseTo(6.5, within(1e-12));
        assertThat(scene.statistic(DAY, "price")).isCloseTo(94.835, within(0.0005));
    }

    @ParameterizedTest
    @CsvSource({"SP, D, 79", "MOODYS, Ca, 81", "MOODYS, C, 77", "FITCH, CC, 80", "FITCH, C, 77", "FITCH, D, 73"})
    void theAgenciesScoreMapsPartAtTheBottom(ScoreMap scale, String symbol, double score) {
        assertThat(scale.score(new Rating(LocalDate.EPOCH, "", symbol, false))).isEqualTo(score);
    }

    @Test
    void aHalfRoundsToTheBetterRatingAndShortTermRatingsGoByRank() {
        assertThat(ScoreMap.SP.symbol(94.5)).isEqualTo("A");
        assertThat(ScoreMap.SP.symbol(94.49)).isEqualTo("A-");
        assertThat(ScoreMap.MOODYS_ST.score(new Rating(LocalDate.EPOCH, "", "VMIG 3", true)))
                .isEqualTo(98);
        assertThat(ScoreMap.MOODYS_ST.symbol(99)).isEqualTo("VMIG 2");
    }

    @Test
    void theCrossReferenceFindsTheCusipInsideAnIsin() {
        assertThat(threeBonds().cell(BondIndex.CROSS_REFERENCE, DAY, "US0378331005", "cusip"))
                .isEqualTo("037833100");
    }
}
