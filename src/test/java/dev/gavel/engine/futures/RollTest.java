package dev.gavel.engine.futures;

import static dev.gavel.engine.levels.Measure.EXCESS_RETURN;
import static dev.gavel.engine.levels.Measure.SPOT;
import static dev.gavel.engine.levels.Measure.TOTAL_RETURN;
import static dev.gavel.engine.market.Series.Kind.FUTURE;
import static dev.gavel.engine.market.Series.Kind.RATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gavel.engine.calculation.Levels;
import dev.gavel.engine.levels.Desk;
import dev.gavel.engine.levels.LevelRequest;
import java.time.LocalDate;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are the arithmetic written beside them. */
class RollTest {
    private static final String CRUDE = """
            methodology: futures
            commodities: [{code: CL, contracts: GHJKMNQUVXZF, cpw: 1}]
            """;
    private static final double EXACT = 1e-9;

    /** NYMEX crude oil settlements from 17 April 2020, as the US Energy Information Administration publishes them. */
    private final Desk april2020 = new Desk()
            .daily(FUTURE, "CL 2020-05", "2020-04-17", 18.27, -37.63, 10.01)
            .daily(FUTURE, "CL 2020-06", "2020-04-17", 25.03, 20.43, 11.57, 13.78)
            .daily(FUTURE, "CL 2020-07", "2020-04-17", 29.42, 26.28, 18.69, 20.69);

    @Test
    void aDaysReturnUsesThePreviousClosesRollWeightsAndSpotTheDaysOwn() {
        Desk desk = new Desk()
                .daily(FUTURE, "CL 2024-04", "2024-03-01", 50, 52, 51)
                .daily(FUTURE, "CL 2024-05", "2024-03-04", 60, 63, 66);
        String index = CRUDE + "roll: {first_day: 2, days: 2}";

        assertThat(desk.levels(SPOT, index, "2024-03-01", "2024-03-06"))
                .containsExactly(new double[] {100, (26 + 30) / 0.5, 63 / 0.5, 66 / 0.5}, within(EXACT));
        double second = 104 * (25.5 + 31.5) / (26 + 30);
        assertThat(desk.levels(EXCESS_RETURN, index, "2024-03-01", "2024-03-06"))
                .containsExactly(new double[] {100, 104, second, second * 66 / 63}, within(EXACT));
        assertThat(desk.column("2024-03-04", "roll_weight")).containsExactly(0.5, 0.5);
        assertThat(desk.notes()).isEmpty();
    }

    /** A 1% gain from Friday to Monday at 5%. A bill's daily return is (1 / (1 - 91/360 × 0.05))^(1/91) - 1. */
    @ParameterizedTest
    @CsvSource({"tbill, 101.0422205967", "tbill_business_days, 101.0419410095", "fed_funds, 101.0416666667"})
    void collateralEarnsTheRateKnownOnThePreviousBusinessDay(String collateral, double expected) {
        Desk desk = new Desk()
                .daily(FUTURE, "CL 2024-05", "2024-03-15", 100, 101)
                .daily(RATE, "TBILL", "2024-03-15", 5, 9)
                .daily(RATE, "FEDFUNDS", "2024-03-15", 5, 9);

        assertThat(desk.last(TOTAL_RETURN, CRUDE + "collateral: " + collateral, "2024-03-15", "2024-03-18"))
                .isCloseTo(expected, within(EXACT));
    }

    @Test
    void levelsAreRoundedToSevenDigitsOnlyWhereTheDefinitionAsks() {
        Desk desk = new Desk().daily(FUTURE, "CL 2024-05", "2024-03-15", 3, 4, 8);

        assertThat(desk.levels(EXCESS_RETURN, CRUDE + "round_levels: true", "2024-03-15", "2024-03-19"))
                .containsExactly(100, 133.3333, 266.6666);
    }

    @Test
    void aMissingPriceIsThePreviousOneWithOneWarning() {
        Desk desk = new Desk().daily(FUTURE, "CL 2024-05", "2024-03-15", 80, Double.NaN, 88);

        assertThat(desk.levels(EXCESS_RETURN, CRUDE, "2024-03-15", "2024-03-19"))
                .containsExactly(new double[] {100, 100, 110}, within(EXACT));
        assertThat(desk.notes())
                .containsExactly("2024-03-18: CL 2024-05 has no close, so that of 2024-03-15 is used: 80.");
    }

    @Test
    void aDayIsPricedOnlyWhenEachOfTheIndexsOwnCommoditiesIs() {
        april2020.daily(FUTURE, "NG 2020-06", "2020-04-17", 1.9, 2).daily(FUTURE, "CLX 2020-06", "2020-04-30", 1);
        String both = CRUDE.replace("}]", "}, {code: NG, contracts: GHJKMNQUVXZF, cpw: 1}]");

        assertThat(FuturesFamily.lastPriced(april2020.request(CRUDE, "2020-04-17", "2020-05-01")))
                .contains(LocalDate.parse("2020-04-22"));
        assertThat(FuturesFamily.lastPriced(april2020.request(both, "2020-04-17", "2020-05-01")))
                .contains(LocalDate.parse("2020-04-20"));
    }

    @Test
    void rollDaysSkipHolidaysAndMonthsInWhichNothingMoves() {
        LevelRequest quarterly =
                new Desk().request(CRUDE.replace("GHJKMNQUVXZF", "HHHMMMUUUZZZ"), "2024-01-02", "2024-01-02");

        assertThat(FuturesFamily.rollDays(quarterly.index(), YearMonth.of(2024, 8), quarterly.calendar()))
                .isEmpty();
        // Labor Day is the 2nd.
        assertThat(FuturesFamily.rollDays(quarterly.index(), YearMonth.of(2024, 9), quarterly.calendar()))
                .extracting(LocalDate::getDayOfMonth)
                .containsExactly(9, 10, 11, 12, 13);
    }

    @Test
    void aContractThatNeverHadAPriceIsAnError() {
        assertThatThrownBy(() -> new Desk().last(SPOT, CRUDE, "2024-03-15", "2024-03-19"))
                .hasMessage("futures.csv has nothing for CL 2024-05 on or before 2024-03-15");
    }

    @Test
    void anIndexThatHadLeftTheMayContractIsUntouchedByItsNegativePrice() {
        assertThat(april2020.last(EXCESS_RETURN, CRUDE, "2020-04-17", "2020-04-20"))
                .isCloseTo(100 * 20.43 / 25.03, within(EXACT));
    }

    @Test
    void aNegativePriceIsAPrice() {
        // 17 April is the twelfth business day, so a fifth of the position is still in May.
        assertThat(april2020.last(EXCESS_RETURN, CRUDE + "roll: {first_day: 9, days: 5}", "2020-04-17", "2020-04-20"))
                .isCloseTo(100 * (0.2 * -37.63 + 0.8 * 20.43) / (0.2 * 18.27 + 0.8 * 25.03), within(EXACT));
    }

    @Test
    void anIndexWhollyInMayGoesNegativeDuringTheDayAndClosesAtZeroForGood() {
        String late = CRUDE + "roll: {first_day: 14, days: 1}";

        assertThat(Levels.indicative(april2020.request(late, "2020-04-17", "2020-04-20"))
                        .index()
                        .last()
                        .headline())
                .isCloseTo(100 * -37.63 / 18.27, within(EXACT));
        assertThat(april2020.levels(EXCESS_RETURN, late, "2020-04-17", "2020-04-22"))
                .containsExactly(100, 0, 0, 0);
    }

    @Test
    void anUnscheduledRollMovesThePositionAndHoldsUntilTheScheduleCatchesUp() {
        april2020.decide(
                "rolls.csv",
                "index,commodity,date,days,contract\nTEST,CL,2020-04-20,2,2020-07\nOTHER,CL,2020-04-17,1,2020-12\n");

        assertThat(april2020.last(EXCESS_RETURN, CRUDE, "2020-04-17", "2020-04-22"))
                .isCloseTo(100 * 20.43 / 25.03 * (11.57 + 18.69) / (20.43 + 26.28) * 20.69 / 18.69, within(EXACT));
        assertThat(april2020.notes())
                .containsExactly(
                        "2020-04-20: The committee ordered a roll of CL into the 2020-07 contract over 2 business days from 2020-04-20.");

        april2020.daily(FUTURE, "CL 2020-08", "2020-06-01", 36).last(SPOT, CRUDE, "2020-04-17", "2020-06-05");
        assertThat(april2020.column("2020-05-08", "contract")).containsExactly("2020-07");
        assertThat(april2020.column("2020-06-05", "contract")).containsExactly("2020-07", "2020-08");
    }

    @Test
    void anOrderThatWouldMoveNothingIsRefused() {
        var order = new UnscheduledRoll("CL", LocalDate.parse("2020-04-21"), 1, YearMonth.parse("2020-06"));

        assertThatThrownBy(() -> FuturesFamily.check(april2020.request(CRUDE, "2020-04-17", "2020-04-20"), order))
                .hasMessageContaining("holds the 2020-06 contract of CL");
    }

    @Test
    void everyFaultInADefinitionIsReportedWithItsLine() {
        String faulty = """
                methodology: futures
                colateral: tbill
                commodities:
                  - {code: CL, contracts: GHJK, cpw: -1}
                  - {code: NG, contracts: ZHJKMNQUVXZF}
                """;

        assertThatThrownBy(() -> new Desk().last(SPOT, faulty, "2024-03-15", "2024-03-19"))
                .hasMessageContainingAll(
                        "line 3: colateral is not a known key",
                        "line 5: commodities.contracts is \"GHJK\"",
                        "line 5: commodities.cpw is -1",
                        "line 6: commodities.cpw is missing",
                        "line 6: commodities.contracts would roll into an earlier contract");
    }
}
