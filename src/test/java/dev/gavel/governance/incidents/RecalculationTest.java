package dev.gavel.governance.incidents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gavel.engine.levels.Measure;
import dev.gavel.governance.ServiceTest;
import dev.gavel.governance.committee.CommitteeFixture;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.incidents.Incident.Challenge;
import dev.gavel.governance.incidents.Incident.Report;
import dev.gavel.governance.incidents.Incident.State;
import dev.gavel.governance.notices.Notices;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.proposals.OverrideKind;
import dev.gavel.governance.publishing.Edition;
import dev.gavel.governance.publishing.Editions;
import dev.gavel.governance.publishing.Launches;
import dev.gavel.governance.publishing.LiveIndex;
import dev.gavel.governance.publishing.Publisher;
import java.time.LocalDate;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;

class RecalculationTest extends ServiceTest {
    private static final Offset<Double> EXACTLY = within(1e-9);
    private static final LocalDate FRIDAY = LocalDate.of(2019, 3, 1);

    @Autowired
    private ApplicationContext beans;

    @Autowired
    private Incidents incidents;

    @Autowired
    private Impacts impacts;

    @Autowired
    private Recalculations recalculations;

    @Autowired
    private Editions editions;

    private LiveIndex index;

    @BeforeEach
    void fridayGoesOutOnAWrongPrice() {
        index = new LiveIndex(beans, unique("WRONG"));
        index.close("2019-03-01", 102, 100);
        index.at("2019-03-04T09:00");
    }

    @Test
    void aCorrectionFoundInTimeIsTheManagersToRestateAndCarriesThroughToWhatIsBuiltOnTheIndex() {
        String doubled = index.code + "-2X";
        index.define("""
                code: %s
                methodology: derived
                calendar: USGS
                derived: {type: leveraged, underlying: %s, factor: 2, rebalance: daily}
                """.formatted(doubled, index.code));
        beans.getBean(Launches.class).launch(Actor.SYSTEM, doubled, FRIDAY.minusDays(1));
        beans.getBean(Publisher.class).publish(Actor.SYSTEM, doubled, FRIDAY);
        assertThat(editions.edition(doubled, FRIDAY, null).headline()).isCloseTo(102, EXACTLY);

        index.load("prices.csv", "date,id,bid\n2019-03-01," + index.bank + ",101");
        Incident incident = only();
        assertThat(incident.title()).isEqualTo("Wrong price of " + index.bank + " in " + index.code + " on 2019-03-01");
        assertThat(incident.routing().triage().authority()).isEqualTo("MANAGER");
        assertThat(incident.routing().triage().deadline()).isEqualTo("2019-03-05");
        assertThat(impacts.of(incident).differences())
                .filteredOn(difference -> difference.measure() != Measure.PRICE_RETURN)
                .extracting(difference -> difference.index() + " " + Math.round(difference.basisPoints() * 100) / 100.0)
                .containsExactly(index.code + " -49.5", index.code + ".SECTOR-BANKS -98.04", doubled + " -98.04");

        assertThat(decide(incident, true).state()).isEqualTo(State.RESTATED);
        List<Edition> versions = editions.versions(index.code, FRIDAY);
        assertThat(versions).extracting(edition -> (float) edition.headline()).containsExactly(100.5f, 101f);
        assertThat(editions.edition(doubled, FRIDAY, null).headline()).isCloseTo(101, EXACTLY);
        versions.forEach(index::assertReplays);
        index.assertReplays(editions.edition(doubled, FRIDAY, null));
        assertThat(beans.getBean(Notices.class)
                        .search(doubled, "restated", Paging.FIRST)
                        .items())
                .hasSize(1);
        assertThatThrownBy(() -> decide(incident, true)).isInstanceOf(Conflict.class);
    }

    @Test
    void whenItIsNotRestatedTheHistoryStaysAndTheErrorEndsWithItsDay() {
        index.prices("2019-03-01", 101, 100);
        assertThat(decide(only(), false).decidedWhy()).isEqualTo("As discussed");
        index.close("2019-03-04", 103, 100);
        assertThat(editions.versions(index.code, FRIDAY))
                .extracting(edition -> (float) edition.headline())
                .containsExactly(101f);
        assertThat(index.on("2019-03-04").headline()).isCloseTo(101.5, EXACTLY);

        index.at("2019-03-05T09:00");
        index.prices("2019-03-04", 104, 100);
        Incident second = incidents.list(index.analyst, index.code).get(0);
        assertThat(impacts.of(second).days()).isOne();
        assertThat(incidents.review(index.analyst, LocalDate.of(2019, 3, 6)).repeats())
                .extracting(WeeklyReview.Repeat::pattern)
                .contains("Kind price in " + index.code);
    }

    @Test
    void aMonthEndThatIsCorrectedWeeksLaterDoesNotDistortTheDaysToCome() {
        index.at("2019-04-01T09:00");
        index.prices("2019-03-25", 102, 100);
        index.prices("2019-03-29", 106, 100);
        index.rebalance("2019-03");
        index.prices("2019-04-01", 102, 100);
        index.close("2019-04-22", 102, 100);

        index.prices("2019-03-29", 102, 100);
        decide(only(), false);
        index.close("2019-04-23", 104, 100);
        assertThat(index.on("2019-03-29").headline()).isCloseTo(103, EXACTLY);
        assertThat(index.on("2019-04-23").headline()).isCloseTo(102, EXACTLY);
    }

    @Test
    void aManagerCannotRestateWhatIsTheCommitteesByWayOfAnotherIncident() {
        Incident prompt = report("price");
        index.at("2019-03-07T09:00");
        index.load("prices.csv", "date,id,bid\n2019-03-01," + index.utility + ",99");
        assertThat(incidents.list(index.analyst, index.code))
                .extracting(incident -> incident.routing().triage().authority())
                .containsExactly("COMMITTEE", "MANAGER");
        assertThat(decide(incidents.get(index.analyst, prompt.id()), true).state())
                .isEqualTo(State.WITH_COMMITTEE);
    }

    @Test
    void aPriceThatTheCommitteeSetsForAPublishedDayOpensAnIncident() {
        index.override(OverrideKind.SET_PRICE, index.bank, "100", "2019-03-01", "2019-03-29");
        assertThat(only().report().occurred()).isEqualTo(FRIDAY);
        assertThat(impacts.of(only()).days()).isOne();
    }

    @Test
    void aFactThatMovesNoPublishedLevelOpensNothing() {
        index.prices("2019-02-25", 90, 90);
        index.load("ratings.csv", "date,id,agency,rating\n2019-03-01," + index.bank + ",sp,A");
        assertThat(incidents.list(index.analyst, index.code)).isEmpty();
    }

    @Test
    void aReportedPriceIsChallengedAndItsCorrectionJoinsTheSameIncident() {
        Incident reported = report("price");
        assertThatThrownBy(() -> decide(reported, true))
                .hasMessageContaining("No published level or file would change");
        assertThatThrownBy(() -> incidents.challenge(index.analyst, reported.id(), Challenge.UPHELD, ""))
                .isInstanceOf(Conflict.class);
        incidents.challenge(index.analyst, reported.id(), Challenge.SENT, "Ticket 12");
        index.prices("2019-03-01", 101, 100);
        assertThat(incidents
                        .challenge(index.analyst, reported.id(), Challenge.UPHELD, "")
                        .challenge())
                .isEqualTo(Challenge.UPHELD);

        assertThat(impacts.of(only()).days()).isOne();
        assertThatThrownBy(() -> decide(reported, false)).hasMessageContaining("have changed since they were shown");
    }

    @Test
    void onlyTheCommitteeCanDepartFromTheTreatmentAndNewFiguresVoidItsVotes() {
        report("data_entry");
        index.prices("2019-03-01", 101, 100);
        assertThat(decide(only(), false).state()).isEqualTo(State.WITH_COMMITTEE);
        Motion first = recalculations.motionOn(only()).orElseThrow();

        index.prices("2019-03-01", 100, 100);
        assertThat(recalculations.motionOn(incident(first)).orElseThrow().state())
                .isEqualTo(Motion.State.SUPERSEDED);
        decide(incident(first), false);
        beans.getBean(CommitteeFixture.class)
                .carry(recalculations.motionOn(incident(first)).orElseThrow().id());
        assertThat(incident(first).state()).isEqualTo(State.NOT_RESTATED);
        assertThat(beans.getBean(Notices.class)
                        .search(index.code, "not restated", Paging.FIRST)
                        .items())
                .hasSize(1);
    }

    @Test
    void anIncidentIsConfidentialToItsCommittee() {
        Incident incident = report("identifier");
        as(account(Role.ANALYST)).get("/api/v1" + incident.page()).expect(404);
        as(account(Role.COMPLIANCE))
                .get("/api/v1" + incident.page() + "/impact")
                .expect(200);
    }

    private Incident report(String kind) {
        return incidents.report(index.analyst, index.code, new Report(kind, "", index.bank, FRIDAY, "A client asked"));
    }

    private Incident only() {
        List<Incident> all = incidents.list(index.analyst, index.code);
        assertThat(all).hasSize(1);
        return all.get(0);
    }

    private Incident incident(Motion motion) {
        return incidents.get(index.analyst, Long.parseLong(motion.subject()));
    }

    private Incident decide(Incident incident, boolean restate) {
        return recalculations.decide(
                index.analyst,
                new Recalculations.Decision(incident.id(), restate, "As discussed", incident.impact()),
                false);
    }
}
