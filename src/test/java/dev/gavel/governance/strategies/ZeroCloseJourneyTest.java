package dev.gavel.governance.strategies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.publishing.Edition;
import dev.gavel.governance.publishing.Editions;
import dev.gavel.governance.publishing.IntradayLevels;
import dev.gavel.governance.publishing.IntradayPrices;
import dev.gavel.governance.publishing.Press;
import dev.gavel.governance.registers.Terminations;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** A twice inverse index whose underlying rises 60% on 4 January. */
class ZeroCloseJourneyTest extends StrategyFixture {
    @Autowired
    private Press press;

    @Autowired
    private Terminations terminations;

    @Autowired
    private IntradayPrices prices;

    @Autowired
    private IntradayLevels ticks;

    @Autowired
    private Rulebooks rulebooks;

    @BeforeEach
    void anInverseIndex() {
        load("series.csv", """
                date,name,level
                2024-01-02,#-U,100
                2024-01-03,#-U,105
                2024-01-04,#-U,168
                2024-01-05,#-U,120
                2024-01-08,#-U,110
                2024-01-09,#-U,104.5
                """);
        launch(
                "code: #\nmethodology: derived\nderived: {type: leveraged, underlying: #-U, factor: -2}\n",
                "2024-01-02");
        assertThat(publish(code, "2024-01-03")).isCloseTo(90, within(1e-9));
    }

    @Test
    void anInverseIndexClosesAtZeroStaysThereAndIsRestartedAsANewSeries() {
        today("2024-01-05");
        Page analyst = signIn(committee.analyst());
        publishInTheConsole(analyst, "2024-01-05");
        assertThat(editions.since(code, LocalDate.parse("2024-01-04")))
                .extracting(Edition::headline)
                .containsExactly(0.0, 0.0);
        follow(analyst, "Decisions");
        shows(analyst, "Closed at zero on");
        assertAccessible(analyst);

        for (Actor member : List.of(committee.chair(), committee.member(0))) {
            Page page = signIn(member);
            page.navigate(Docket.pageOf(code));
            follow(page, "Restart of " + code + " at 100");
            press(page, "Vote for");
            confirm(page);
            PlaywrightAssertions.assertThat(page.getByText("Vote against", new Page.GetByTextOptions().setExact(true)))
                    .hasCount(0);
        }
        analyst.reload();
        shows(analyst, "A new series starts on");
        analyst.navigate("/announcements");
        shows(analyst, code + " restarts on 2024-01-08");

        today("2024-01-09");
        publishInTheConsole(analyst, "2024-01-09");
        shows(analyst, "110.0");
        assertThat(editions.history(code, code))
                .extracting(mark -> mark.seriesStart().getDayOfMonth(), mark -> Math.round(mark.headline()))
                .containsExactly(
                        tuple(2, 100L), tuple(2, 90L), tuple(2, 0L), tuple(2, 0L), tuple(8, 100L), tuple(8, 110L));
    }

    @Test
    void duringTheDayALevelGoesOutBelowZeroAndAfterAZeroCloseItStaysAtZero() {
        assertThat(intraday("2024-01-04", 189)).isCloseTo(90 * (1 - 2 * 0.8), within(1e-9));
        assertThat(motions.concerning(code)).isEmpty();

        assertThat(publish(code, "2024-01-04")).isZero();
        assertThat(intraday("2024-01-05", 100)).isZero();
    }

    @Test
    void theCommitteeMayEndItInstead() {
        assertThat(publish(code, "2024-01-04")).isZero();
        Motion restart = motions.concerning(code).get(0);

        committees.carry(move("ending", Map.of("lastDay", "2024-02-29", "reason", "No fund follows it now."))
                .id());

        assertThat(motions.byId(restart.id()).state()).isEqualTo(Motion.State.SUPERSEDED);
        assertThat(terminations.isTerminated(code, LocalDate.parse("2024-03-01")))
                .isTrue();
        assertThat(publish(code, "2024-01-09")).isZero();
        as(committee.analyst())
                .post(api("restart"), Map.of("reason", "Second thoughts."))
                .expect(409);
    }

    @Test
    void aRestatementThatLiftsTheCloseVoidsTheMotion() {
        assertThat(publish(code, "2024-01-04")).isZero();
        Motion restart = move("restart", Map.of("baseLevel", 1000, "reason", "A higher base."));
        today("2024-01-05");
        load("series.csv", "date,name,level\n2024-01-04,#-U,115.5\n");

        inTransaction(() -> press.reissue(
                Actor.SYSTEM, code, LocalDate.parse("2024-01-04"), clock.instant(), "A wrong level.", "/incidents"));

        assertThat(editions.last(code).orElseThrow().headline()).isCloseTo(72, within(1e-9));
        assertThat(motions.byId(restart.id()).state()).isEqualTo(Motion.State.SUPERSEDED);
    }

    private double intraday(String day, double underlying) {
        clock.moveTo(Instant.parse(day + "T15:00:00Z"));
        prices.post(
                committee.analyst(),
                List.of(new IntradayPrices.Posted(IntradayPrices.Kind.SERIES, code + "-U", underlying)));
        ticks.tick(rulebooks.index(code), List.of(), LocalDate.parse(day));
        return ticks.on(code, LocalDate.parse(day)).get(0).level().headline();
    }

    private void publishInTheConsole(Page page, String through) {
        page.navigate(Editions.pageOf(code) + "/operations");
        page.getByLabel("Through").fill(through);
        press(page, "Publish");
        confirm(page);
        page.waitForURL("**" + Editions.pageOf(code));
    }

    private static void follow(Page page, String link) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link)).click();
    }

    private static void shows(Page page, String text) {
        PlaywrightAssertions.assertThat(page.locator("main")).containsText(text);
    }
}
