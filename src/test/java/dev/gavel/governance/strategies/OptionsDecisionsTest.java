package dev.gavel.governance.strategies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.publishing.Disruption;
import dev.gavel.governance.publishing.DisruptionDesk;
import dev.gavel.governance.publishing.IntradayPrices.Kind;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class OptionsDecisionsTest extends StrategyFixture {
    @Autowired
    private DisruptionDesk disruptions;

    @Autowired
    private AuditTrail trail;

    @Test
    void anAdjustmentIsShownAndLoggedAndAClosureOnARollDayWaitsForTheCommittee() {
        load("rates.csv", "date,name,rate\n2024-01-02,#,0\n");
        load("series.csv", "date,name,level\n2024-01-17,#-U,100\n2024-01-18,#-U,102\n2024-01-22,#-U,103\n");
        load("option_prices.csv", """
                date,underlying,type,expiry,strike,end_of_day
                2024-01-17,#-U,call,2024-01-19,100,1
                2024-01-18,#-U,call,2024-01-19,100,1.9
                2024-01-22,#-U,call,2024-02-16,103,2
                """);
        launch("""
                code: #
                methodology: options
                options:
                  underlying: #-U
                  rate: #
                  pricing: vwap
                  legs: [{type: underlying, quantity: 1}, {type: call, quantity: -1}]
                """, "2024-01-17");

        assertThat(publish(code, "2024-01-18")).isCloseTo(100 * (102 - 2.05) / 99, within(1e-9));
        assertThat(trail.about(editions.edition(code, LocalDate.parse("2024-01-17"), 1)
                                .page())
                        .toString())
                .contains("under its intrinsic value");

        disruptions.raise(
                committee.analyst(),
                code,
                new DisruptionDesk.Request(
                        Disruption.Kind.FULL_CLOSURE, LocalDate.parse("2024-01-19"), null, null, "A storm."));
        assertThatThrownBy(() -> publish(code, "2024-01-22"))
                .hasMessageContaining("until the committee orders a treatment");
        committees.carry(move(
                        "treatments",
                        Map.of("date", "2024-01-19", "treatment", "previous_close", "reason", "No prices exist."))
                .id());

        assertThat(publish(code, "2024-01-22")).isCloseTo(100 * 100 / 99.0, within(1e-9));
        assertThat(editions.edition(code, LocalDate.parse("2024-01-19"), 1).headline())
                .isCloseTo(100 * (102 - 2.05) / 99, within(1e-9));
        assertThat(as(committee.chair()).get(Docket.pageOf(code)).expect(200).text())
                .contains(
                        "under its intrinsic value",
                        "has no vwap price",
                        "The committee ordered the index to use the previous closes");
    }

    @Test
    void anOptionsCloseIsHeldByItsMoveAgainstTheUnderlying() {
        aCoveredCall(0);
        load("series.csv", "date,name,level\n2024-01-17,#-U,100\n2024-01-18,#-U,100\n");
        option("2024-01-17", 15);
        assertThat(publish(code, "2024-01-17")).isCloseTo(100, within(1e-9));
        assertThat(as(committee.analyst())
                        .get("/holds?index=" + code)
                        .expect(200)
                        .text())
                .contains("call 2024-01-19 100");
        as(committee.analyst()).get(lastHold().page()).expect(200);

        option("2024-01-18", 4);
        assertThat(publish(code, "2024-01-18")).isCloseTo(96, within(1e-9));
    }

    @Test
    void anIntradayLevelFollowsPostedOptionsAndNeedsNoNewOnesOnARollDay() {
        aCoveredCall(2);
        assertThat(tick("2024-01-17", Kind.SERIES, "#-U", 101)).isCloseTo(100 * 99 / 98.0, within(1e-9));
        assertThat(tick("2024-01-17", Kind.OPTION, "#-U call 2024-01-19 100.0", 2.5))
                .isCloseTo(100 * 98.5 / 98, within(1e-9));
        assertThat(tick("2024-01-17", Kind.OPTION, "#-U call 2024-01-19 100", 25))
                .isCloseTo(100 * 98.5 / 98, within(1e-9));
        assertThat(lastHold().suspect()).isEqualTo(25);
        as(committee.analyst())
                .post(
                        "/api/v1/intraday/prices",
                        Map.of("prices", List.of(Map.of("kind", "OPTION", "id", "U call 2024-02-30 100", "price", 1))))
                .expect(400);

        publish(code, "2024-01-18");
        // The call expires today, and gives up whatever is above its strike.
        assertThat(tick("2024-01-19", Kind.SERIES, "#-U", 103)).isCloseTo(100 * 100 / 98.0, within(1e-9));
    }

    private void aCoveredCall(double premium) {
        load("rates.csv", "date,name,rate\n2024-01-16,#,0\n");
        load("series.csv", "date,name,level\n2024-01-16,#-U,100\n");
        option("2024-01-16", premium);
        launch("""
                code: #
                methodology: options
                options: {underlying: #-U, rate: #, legs: [{type: underlying, quantity: 1}, {type: call, quantity: -1}]}
                """, "2024-01-16");
        publish(code, "2024-01-16");
    }

    private void option(String day, double price) {
        load(
                "option_prices.csv",
                "date,underlying,type,expiry,strike,end_of_day\n%s,#-U,call,2024-01-19,100,%s\n".formatted(day, price));
    }
}
