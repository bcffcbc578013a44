package dev.gavel.engine.bondindex;

import static dev.gavel.engine.intake.FileKind.FX;
import static dev.gavel.engine.levels.Measure.HEDGED_TOTAL_RETURN;
import static dev.gavel.engine.levels.Measure.INTEREST_RETURN;
import static dev.gavel.engine.levels.Measure.PRICE_RETURN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gavel.engine.BadInput;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** Fixed Income Index Mathematics, formulae 12 to 16 and 22, on a euro bond at par that yields its coupon of 3.6%. */
class CurrencyTest {
    private static final Offset<Double> EXACTLY = within(1e-10);

    private static Scene euroBond() {
        return new Scene()
                .bonds("E,EURO,EUR,3.6,2030-03-28,1000")
                .prices("2024-03-22,E,100", "2024-04-12,E,102", "2024-04-24,E,102")
                .file(FX, "date,currency,spot,forward", "2024-03-22,EUR,1.10,1.102", "2024-04-12,EUR,1.21,1.215");
    }

    @Test
    void theCurrencysPartOfAReturnIsPriceReturn() {
        Scene scene = euroBond().through("2024-04-12");
        assertThat(scene.total("2024-04-12")).isCloseTo(102.14 * 1.1, EXACTLY);
        assertThat(scene.notes()).contains("2024-04-11: No exchange rate for EUR: that of 2024-03-22 is used.");
        assertThat(scene.level(INTEREST_RETURN, "2024-04-12")).isCloseTo(100.14, EXACTLY);
        assertThat(scene.level(PRICE_RETURN, "2024-04-12")).isCloseTo(100 * (102.14 * 1.1 - 0.01) / 100.13, EXACTLY);
    }

    @Test
    void theForwardRunsToSpotOverTheMonth() {
        Scene scene = euroBond().defined("hedge: true").through("2024-04-30");
        double s0 = 1 / 1.10;
        double f0 = 1 / 1.102;
        double st = 1 / 1.21;
        double ft = st + (1 / 1.215 - st) * 16 / 30;
        double size = Math.pow(1.018, 1.0 / 6);
        double partSize = Math.pow(size, 14.0 / 30);
        assertThat(scene.level(HEDGED_TOTAL_RETURN, "2024-04-12"))
                .isCloseTo(100 * (partSize + partSize * (s0 / f0 - st / ft) + (1.0214 - partSize) * s0 / st), EXACTLY);
        assertThat(scene.level(HEDGED_TOTAL_RETURN, "2024-04-30"))
                .isCloseTo(100 * (size * s0 / f0 + (1.0232 - size) * s0 / st), EXACTLY);
        assertThat(scene.statistic("2024-04-01", "hedge_adjusted_yield"))
                .isCloseTo(3.6 + 1200 * (1.102 / 1.10 - 1), EXACTLY);
    }

    @Test
    void aSeriesThatStartsInsideAMonthEarnsOnlyTheRestOfItsForwardPoints() {
        // Nothing moves, so the hedged level is the forward's gain: from Friday 26 April, 2 of the month's 30 days.
        Scene scene = new Scene()
                .bonds("E,EURO,EUR,0,2030-03-28,1000")
                .prices("2024-04-19,E,100")
                .file(FX, "date,currency,spot,forward", "2024-04-19,EUR,1,1.03")
                .defined("hedge: true\nschedule: {frequency: weekly}")
                .from("2024-04-26")
                .through("2024-04-30");
        assertThat(scene.level(HEDGED_TOTAL_RETURN, "2024-04-30"))
                .isCloseTo(100 / (1 + (1 / 1.03 - 1) * 2 / 30), EXACTLY);
    }

    @Test
    void eachCurrencyIsHedgedSeparatelyAndTheIndexsOwnNotAtAll() {
        double alone = euroBond().defined("hedge: true").through("2024-04-12").level(HEDGED_TOTAL_RETURN, "2024-04-12");
        Scene both = euroBond()
                .bonds("D,DOLLAR,USD,0,2030-01-01,1100")
                .prices("2024-03-22,D,100", "2024-04-12,D,90")
                .defined("hedge: true")
                .through("2024-04-12");
        assertThat(both.level(HEDGED_TOTAL_RETURN, "2024-04-12")).isCloseTo((alone + 90) / 2, EXACTLY);
    }

    @Test
    void aHedgeSaysWhenItsForwardIsOlderThanTheSpotRate() {
        Scene scene = euroBond().file(FX, "date,currency,spot", "2024-04-15,EUR,1.25");
        assertThat(scene.through("2024-04-15").notes()).noneMatch(note -> note.contains("forward"));
        assertThat(scene.defined("hedge: true").through("2024-04-15").notes())
                .filteredOn(note -> note.contains("forward"))
                .containsExactly("2024-04-15: No forward rate for EUR: that of 2024-04-12 is used.");
    }

    @Test
    void aHedgeWithNoForwardRateIsRefused() {
        Scene scene = new Scene()
                .bonds("E,EURO,EUR,3.6,2030-03-28,1000")
                .prices("2024-03-22,E,100")
                .file(FX, "date,currency,spot", "2024-03-22,EUR,1.10")
                .defined("hedge: true");
        assertThatThrownBy(() -> scene.through("2024-04-02"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("no forward rate for EUR");
    }
}
