package dev.gavel.engine.options;

import static dev.gavel.engine.levels.Measure.TOTAL_RETURN;
import static dev.gavel.engine.market.Series.Kind.FUTURE;
import static dev.gavel.engine.market.Series.Kind.LEVEL;
import static dev.gavel.engine.market.Series.Kind.OPTION;
import static dev.gavel.engine.market.Series.Kind.RATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gavel.engine.levels.Desk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A covered call around the expiry of Friday 15 March 2024. Rates are zero, so each value is the arithmetic beside it. */
class OptionsFamilyTest {
    private static final String WEDNESDAY = "2024-03-13";
    private static final String THURSDAY = "2024-03-14";
    private static final String FRIDAY = "2024-03-15";
    private static final String MONDAY = "2024-03-18";
    private static final double EXACT = 1e-9;

    private final Desk desk = new Desk()
            .daily(RATE, "TBILL", WEDNESDAY, 0)
            .daily(LEVEL, "U", WEDNESDAY, 100, 102, 104, 103)
            .daily(OPTION, "U call 2024-03-15 100 end_of_day", WEDNESDAY, 1, 2.5)
            .daily(OPTION, "U call 2024-04-19 105 end_of_day", FRIDAY, 2, 1.5);

    @ParameterizedTest
    @ValueSource(strings = {"vwap", "twap"})
    void theOldCallSettlesAndTheNewOneIsSoldAtTheAveragePrice(String pricing) {
        desk.daily(OPTION, "U call 2024-04-19 105 " + pricing, FRIDAY, 2.2, 9);

        assertThat(desk.last(TOTAL_RETURN, coveredCall(pricing), WEDNESDAY, MONDAY))
                .isCloseTo(100.0 * 100 / 99 * 101.5 / 101.8, within(EXACT));
        assertThat(desk.notes()).isEmpty();
    }

    @Test
    void aMissingAveragePriceFallsBackToTheEndOfDayAndSaysSo() {
        assertThat(desk.last(TOTAL_RETURN, coveredCall("vwap"), WEDNESDAY, MONDAY))
                .isCloseTo(100.0 * 100 / 99 * 101.5 / 102, within(EXACT));
        assertThat(desk.notes())
                .singleElement()
                .asString()
                .contains(FRIDAY, "has no vwap price, so 2 is used", "Unavailable Pricing");
    }

    @Test
    void aSnapPriceValuesEveryDay() {
        desk.daily(OPTION, "U call 2024-03-15 100 snap", WEDNESDAY, 1.2, 2.4);

        assertThat(desk.last(TOTAL_RETURN, coveredCall("snap"), WEDNESDAY, THURSDAY))
                .isCloseTo(100 * 99.6 / 98.8, within(EXACT));
        assertThat(desk.column(THURSDAY, "price_type")).containsExactly("end_of_day", "snap");
    }

    @Test
    void aPriceUnderIntrinsicValueIsRaisedByTheTablesFiveCents() {
        desk.daily(OPTION, "U call 2024-03-15 100 end_of_day", THURSDAY, 1.9);

        assertThat(desk.last(TOTAL_RETURN, coveredCall("end_of_day"), WEDNESDAY, THURSDAY))
                .isCloseTo(100 * 99.95 / 99, within(EXACT));
        assertThat(desk.notes())
                .singleElement()
                .asString()
                .contains("priced at 1.9, under its intrinsic value of 2.0000, so 2.0500 is used");
        desk.amend("options/pricing.dmn", "0.05", "0.25");
        assertThat(desk.last(TOTAL_RETURN, coveredCall("end_of_day"), WEDNESDAY, THURSDAY))
                .isCloseTo(100 * 99.75 / 99, within(EXACT));
    }

    @Test
    void aHeldOptionTakesItsPreviousCloseButANewOneNeedsAPrice() {
        desk.daily(LEVEL, "U", "2024-03-19", 101);

        assertThat(desk.last(TOTAL_RETURN, coveredCall("end_of_day"), MONDAY, "2024-03-19"))
                .isCloseTo(100 * 99.5 / 101.5, within(EXACT));
        assertThat(desk.column("2024-03-19", "price_type")).contains("previous_close");
        desk.daily(LEVEL, "U", FRIDAY, 107);
        assertThatThrownBy(() -> desk.last(TOTAL_RETURN, coveredCall("end_of_day"), WEDNESDAY, FRIDAY))
                .hasMessageContaining("no end_of_day price for the U 2024-04-19 110 call on 2024-03-15");
    }

    @Test
    void aFullClosureRepeatsThePreviousClosesAndAnEarlyOneUsesTheDaysOwn() {
        close(THURSDAY, "full");
        assertThat(desk.last(TOTAL_RETURN, coveredCall("end_of_day"), WEDNESDAY, THURSDAY))
                .isEqualTo(100);
        assertThat(desk.notes()).singleElement().asString().contains("Full Day Exchange Closure");

        close(THURSDAY, "early");
        assertThat(desk.last(TOTAL_RETURN, coveredCall("end_of_day"), WEDNESDAY, THURSDAY))
                .isCloseTo(100 * 99.5 / 99, within(EXACT));
    }

    @Test
    void anEarlyClosureWithNoPricesWaitsForTheCommittee() {
        close("2024-03-19", "early");

        assertThatThrownBy(() -> desk.last(TOTAL_RETURN, coveredCall("end_of_day"), MONDAY, "2024-03-19"))
                .hasMessageContaining("until the committee orders a treatment");
    }

    @Test
    void theCommitteeCanLeaveARollToTheNextOpenDay() {
        close(FRIDAY, "full");
        assertThatThrownBy(() -> desk.last(TOTAL_RETURN, coveredCall("end_of_day"), WEDNESDAY, MONDAY))
                .hasMessageContaining("on a roll day");

        desk.decide(Treatment.FILE, "index,date,treatment\nTEST,2024-03-15,previous_close\n");
        assertThat(desk.levels(TOTAL_RETURN, coveredCall("end_of_day"), WEDNESDAY, MONDAY))
                .containsExactly(new double[] {100, 9950 / 99.0, 9950 / 99.0, 10000 / 99.0}, within(EXACT));
        assertThat(desk.column(MONDAY, "position")).containsExactly("U", "U 2024-04-19 105 call");
    }

    @Test
    void datedPositionsAreHeldFromTheirCloseAndAnExpiredOptionBecomesCash() {
        String dated = """
                methodology: options
                options:
                  underlying: U
                  rate: TBILL
                  positions:
                    - {from: 2024-03-01, type: underlying, quantity: 1}
                    - {from: 2024-03-14, type: cash, quantity: 45}
                    - {from: 2024-03-14, type: call, quantity: 2, expiry: 2024-03-15, strike: 100}
                """;

        assertThat(desk.levels(TOTAL_RETURN, dated, WEDNESDAY, MONDAY))
                .containsExactly(new double[] {100, 102, 102 * 53 / 50.0, 102 * 53 / 50.0}, within(EXACT));
    }

    @Test
    void anOptionOnAFutureIsValuedOnTheMatchingContract() {
        desk.daily(FUTURE, "U 2024-05", MONDAY, 104, 110)
                .daily(OPTION, "U call 2024-04-19 105 end_of_day", "2024-03-19", 4);

        assertThat(desk.last(
                        TOTAL_RETURN,
                        coveredCall("end_of_day\n  model: black\n  contract_offset: 1"),
                        MONDAY,
                        "2024-03-19"))
                .isCloseTo(100 * (110 - 5.05) / (104 - 1.5), within(EXACT));
    }

    private void close(String day, String kind) {
        desk.holiday(day).decide("closures.csv", "calendar,date,kind\nNYSE," + day + "," + kind + "\n");
    }

    private static String coveredCall(String pricing) {
        return """
                methodology: options
                options:
                  underlying: U
                  rate: TBILL
                  pricing: %s
                  strike_step: 5
                  legs: [{type: underlying, quantity: 1}, {type: call, quantity: -1}]
                """.formatted(pricing);
    }
}
