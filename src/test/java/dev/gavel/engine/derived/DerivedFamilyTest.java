package dev.gavel.engine.derived;

import static dev.gavel.engine.levels.Measure.EXCESS_RETURN;
import static dev.gavel.engine.levels.Measure.TOTAL_RETURN;
import static dev.gavel.engine.market.Series.Kind.FUTURE;
import static dev.gavel.engine.market.Series.Kind.LEVEL;
import static dev.gavel.engine.market.Series.Kind.RATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gavel.engine.calculation.Levels;
import dev.gavel.engine.levels.Desk;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The edges of derived indices, with the working beside each value. StrategyExamplesTest has every type over two months. */
class DerivedFamilyTest {
    private static final String FRIDAY = "2024-03-15";

    private final Desk desk = new Desk().daily(RATE, "TBILL", FRIDAY, 5);

    @Test
    void aPeriodicIndexResetsAtTheCloseOfThePeriodsLastBusinessDay() {
        // Good Friday makes Thursday 28 March the end of the week, the month and the quarter.
        desk.daily(LEVEL, "U", "2024-03-26", 100, 110, 120, 90);

        for (String period : List.of("weekly", "monthly", "quarterly")) {
            assertThat(desk.levels(
                            EXCESS_RETURN, leveraged("U", "2, rebalance: " + period), "2024-03-26", "2024-04-01"))
                    .containsExactly(new double[] {100, 120, 140, 70}, within(1e-9));
        }
        assertThat(desk.last(EXCESS_RETURN, leveraged("U", "2, rebalance: annual"), "2024-03-26", "2024-04-01"))
                .isCloseTo(80, within(1e-9));
    }

    @Test
    void anInverseIndexIsNegativeDuringTheDayAndZeroFromItsClose() {
        desk.daily(LEVEL, "U", FRIDAY, 100, 160, 40);
        String index = leveraged("U", "-2");

        assertThat(Levels.indicative(desk.request(index, FRIDAY, "2024-03-18"))
                        .index()
                        .last()
                        .headline())
                .isCloseTo(-20, within(1e-9));
        assertThat(desk.levels(EXCESS_RETURN, index, FRIDAY, "2024-03-19")).containsExactly(100, 0, 0);
    }

    @Test
    void interestDoesNotKeepAliveAnIndexThatHasLostEverything() {
        desk.daily(LEVEL, "U", FRIDAY, 100, 200, 40);

        assertThat(desk.levels(TOTAL_RETURN, leveraged("U", "-1") + "collateral: tbill", FRIDAY, "2024-03-19"))
                .containsExactly(100, 0, 0);
    }

    @Test
    void anUnderlyingsRestartIsNotAReturn() {
        desk.daily(LEVEL, "U", FRIDAY, 50, 0, 100, 120);

        assertThat(desk.levels(EXCESS_RETURN, leveraged("U", "0.5, rebalance: monthly"), FRIDAY, "2024-03-20"))
                .containsExactly(100, 50, 50, 50);
        assertThat(desk.notes()).singleElement().asString().startsWith("2024-03-18: U closed at zero");
    }

    @Test
    void anIndexInTheRulebookIsCalculatedUnlessItsLevelsAreSupplied() {
        desk.daily(FUTURE, "CL 2024-05", FRIDAY, 80, 84).define("OIL", """
                methodology: futures
                collateral: fed_funds
                commodities: [{code: CL, contracts: GHJKMNQUVXZF, cpw: 1}]
                """);
        desk.daily(RATE, "FEDFUNDS", FRIDAY, 12);

        assertThat(desk.last(EXCESS_RETURN, leveraged("OIL", "2"), FRIDAY, "2024-03-18"))
                .isCloseTo(110, within(1e-9));
        // Three days at 12% add 0.1%.
        assertThat(desk.last(EXCESS_RETURN, leveraged("OIL:total_return", "2"), FRIDAY, "2024-03-18"))
                .isCloseTo(110.2, within(1e-9));
        desk.daily(LEVEL, "OIL:excess_return", FRIDAY, 200, 202);
        assertThat(desk.last(EXCESS_RETURN, leveraged("OIL", "2"), FRIDAY, "2024-03-18"))
                .isCloseTo(102, within(1e-9));
    }

    @Test
    void aCircularDefinitionIsRefusedEvenWhereLevelsExist() {
        desk.define("A", leveraged("B", "2"))
                .define("B", leveraged("TEST:excess_return", "2"))
                .daily(LEVEL, "A", FRIDAY, 1);

        assertThatThrownBy(() -> desk.last(EXCESS_RETURN, leveraged("A", "2"), FRIDAY, FRIDAY))
                .hasMessageEndingWith("circular: TEST is built on A is built on B is built on TEST");
    }

    @Test
    void anUnknownUnderlyingIsNamed() {
        assertThatThrownBy(() -> desk.last(EXCESS_RETURN, leveraged("NOPE", "2"), FRIDAY, FRIDAY))
                .hasMessage(
                        "TEST is built on NOPE, which is neither an index in the rulebook nor a name in series.csv");
    }

    @Test
    void riskControlTakesUpALeverageThreeClosesAfterMeasuringIt() {
        // One return of 1% seeds the variance; the 10% of 19 March first sets the leverage at the close of the 22nd.
        desk.daily(LEVEL, "U", "2024-03-11", 100, 101, 101, 101, 101, 101, 111.1, 111.1, 111.1, 111.1);
        String index =
                "methodology: derived\nderived: {type: risk_control, underlying: U, target_volatility: 0.1, seed_days: 1%s}";
        double seed = Math.pow(Math.log(1.01), 2);

        desk.last(EXCESS_RETURN, index.formatted(""), FRIDAY, "2024-03-22");
        assertThat((double) desk.column("2024-03-21", "exposure").get(0))
                .isCloseTo(0.1 / Math.sqrt(252 * seed * Math.pow(0.97, 4)), within(1e-12));
        assertThat((double) desk.column("2024-03-22", "exposure").get(0))
                .isCloseTo(
                        0.1 / Math.sqrt(252 * (seed * Math.pow(0.94, 5) + 0.06 * Math.pow(Math.log(1.1), 2))),
                        within(1e-12));

        desk.last(EXCESS_RETURN, index.formatted(", threshold: 0.1"), FRIDAY, "2024-03-22");
        assertThat(desk.column("2024-03-21", "last_reset")).containsExactly(LocalDate.parse(FRIDAY));
        assertThat(desk.column("2024-03-22", "last_reset")).containsExactly(LocalDate.parse("2024-03-22"));
        assertThatThrownBy(() -> desk.last(EXCESS_RETURN, index.formatted(""), "2024-03-14", FRIDAY))
                .hasMessageContaining("needs levels of U from 2024-03-08");
    }

    @Test
    void aPercentageInPlaceOfAFractionIsRefused() {
        assertThatThrownBy(() -> desk.last(
                        EXCESS_RETURN,
                        "methodology: derived\nderived: {type: decrement, underlying: U, fee: 5}",
                        FRIDAY,
                        FRIDAY))
                .hasMessageContaining("derived.fee is 5, but must be from 0 to 1");
    }

    private static String leveraged(String underlying, String factor) {
        return "methodology: derived\nderived: {type: leveraged, underlying: \"%s\", factor: %s}\n"
                .formatted(underlying, factor);
    }
}
