package dev.gavel.engine.levels;

import static dev.gavel.engine.levels.Measure.TOTAL_RETURN;
import static dev.gavel.engine.market.Series.Kind.FUTURE;
import static dev.gavel.engine.market.Series.Kind.LEVEL;
import static dev.gavel.engine.market.Series.Kind.RATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** Each index runs from Monday 11 to Thursday 14 March 2024, and a day's interest is at the previous day's rate. */
class StaleRatesTest {
    private static final String MONDAY = "2024-03-11";
    private static final String THURSDAY = "2024-03-14";
    private static final String CRUDE = """
            methodology: futures
            commodities: [{code: CL, contracts: ZZZZZZZZZZZZ, cpw: 1}]
            collateral: tbill
            """;

    private final Desk desk = new Desk()
            .daily(LEVEL, "U", MONDAY, 100, 100, 100, 100)
            .daily(FUTURE, "CL 2024-12", MONDAY, 80, 80, 80, 80);

    @Test
    void aBillRateIsStaleAtTenDays() {
        desk.daily(RATE, "TBILL", "2024-03-02", 5).last(TOTAL_RETURN, CRUDE, MONDAY, THURSDAY);

        assertThat(desk.notes())
                .containsExactly(
                        "2024-03-13: No recent TBILL rate: that of 2024-03-02 is used.",
                        "2024-03-14: No recent TBILL rate: that of 2024-03-02 is used.");
    }

    @Test
    void theLimitIsTheRulebooks() {
        desk.daily(RATE, "TBILL", "2024-03-02", 5).amend("common/levels.dmn", "10", "12");
        desk.last(TOTAL_RETURN, CRUDE, MONDAY, THURSDAY);

        assertThat(desk.notes()).isEmpty();
    }

    @Test
    void anOvernightRateIsStaleAtFiveDaysAndIsStillUsed() {
        String index = """
                methodology: derived
                collateral: fed_funds
                derived: {type: leveraged, underlying: U, factor: 2}
                """;

        assertThat(desk.daily(RATE, "FEDFUNDS", "2024-03-08", 3.6).last(TOTAL_RETURN, index, MONDAY, THURSDAY))
                .isCloseTo(100 * 1.0001 * 1.0001 * 1.0001, within(1e-9));
        assertThat(desk.notes()).containsExactly("2024-03-14: No recent FEDFUNDS rate: that of 2024-03-08 is used.");
    }

    @Test
    void cashThatAccruesFromTheLastResetIsNotedOnceForEachDay() {
        desk.daily(RATE, "SOFR", "2024-03-07", 5).levels(Measure.EXCESS_RETURN, """
                methodology: derived
                derived:
                  type: weighted
                  components: [{underlying: U, weight: 0.5}]
                  cash: {weight: 0.5, rate: SOFR}
                  rebalance: monthly
                """, MONDAY, THURSDAY);

        assertThat(desk.notes())
                .containsExactly(
                        "2024-03-13: No recent SOFR rate: that of 2024-03-07 is used.",
                        "2024-03-14: No recent SOFR rate: that of 2024-03-07 is used.");
    }

    @Test
    void anOptionIsPricedOnTheDaysOwnRateAndYield() {
        desk.daily(RATE, "TBILL", "2024-03-03", 5)
                .daily(RATE, "YIELD", "2024-02-08", 1)
                .daily(LEVEL, "VOL", MONDAY, 20, 20, 20, 20)
                .last(TOTAL_RETURN, """
                        methodology: options
                        options:
                          underlying: U
                          rate: TBILL
                          dividend_yield: YIELD
                          pricing: theoretical
                          volatility: VOL
                          legs: [{type: cash, quantity: 1}, {type: put, quantity: -1}]
                        """, MONDAY, THURSDAY);

        assertThat(desk.notes())
                .containsExactly(
                        "2024-03-13: No recent TBILL rate: that of 2024-03-03 is used.",
                        "2024-03-14: No recent TBILL rate: that of 2024-03-03 is used.",
                        "2024-03-14: No recent YIELD rate: that of 2024-02-08 is used.");
    }
}
