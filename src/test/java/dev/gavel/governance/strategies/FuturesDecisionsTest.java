package dev.gavel.governance.strategies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Page;
import dev.gavel.engine.replay.Determination;
import dev.gavel.engine.replay.Replay;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.HomeItem;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.incidents.Incident;
import dev.gavel.governance.incidents.Incidents;
import dev.gavel.governance.incidents.Recalculations;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.publishing.Edition;
import dev.gavel.governance.publishing.HeldValue;
import dev.gavel.governance.publishing.IntradayPrices.Kind;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** Five commodities at 10 each, with A at 40% of the headline index. Each expected level is the arithmetic beside it. */
class FuturesDecisionsTest extends StrategyFixture {
    @Autowired
    private ContentStore content;

    @Autowired
    private Rulebooks rulebooks;

    @Autowired
    private StrategyTasks tasks;

    @Autowired
    private Incidents incidents;

    @Autowired
    private Recalculations recalculations;

    @BeforeEach
    void aCappedIndex() {
        load(
                "futures.csv",
                "date,commodity,contract,price\n"
                        + Stream.of("A", "B", "C", "D", "E")
                                .map("2024-01-02,#%s,2024-12,10\n"::formatted)
                                .collect(Collectors.joining()));
        launch(
                """
                code: #
                methodology: futures
                weighting: {scheme: capped, cap: component}
                roll: {first_day: 4, days: 1}
                commodities:
                  - {code: #A, contracts: ZZZZZZZZZZZZ, cpw: 40}
                """
                        + Stream.of("B", "C", "D", "E")
                                .map("  - {code: #%s, contracts: ZZZZZZZZZZZZ, cpw: 15}\n"::formatted)
                                .collect(Collectors.joining()),
                "2024-01-02");
        publish(code, "2024-01-02");
        price("2024-01-03", "A", 15);
        publish(code, "2024-01-03");
        confirm(lastHold());
        assertThat(editions.last(code).orElseThrow().headline()).isCloseTo(116, within(1e-9));
    }

    @Test
    void aReweightingIsProposedWithItsReasonsApprovedAnnouncedTakenUpAndReplayed() {
        assertThat(tasks.itemsFor(committee.analyst()))
                .extracting(HomeItem::title)
                .contains("Propose the January 2024 reweighting");
        Motion motion = move("reweightings", Map.of());
        assertThat(move("reweightings", Map.of()).id()).isEqualTo(motion.id());
        // A has drifted to 48 / 116, and would be 600 / 1200 uncapped.
        assertThat(as(committee.chair()).get(motion.link()).expect(200).text())
                .contains("41.38%", "A would weigh 50%, and is capped at 32%");
        Page page = signIn(committee.chair());
        page.navigate(motion.link());
        assertAccessible(page);
        Actor outsider = account(Role.AUTHOR);
        as(outsider).get(motion.link()).expect(404);
        assertThat(as(outsider).get(Docket.pageOf(code)).expect(200).text()).doesNotContain(motion.title());

        committees.carry(motion.id());

        assertThat(as(outsider).get(motion.link()).expect(200).text())
                .contains("capped at 32%")
                .doesNotContain(committee.chair().name());
        assertThat(announcements()).contains("A: from 41.38% to 32.00%");
        price("2024-01-08", "A", 16.5);
        assertThat(publish(code, "2024-01-08")).isCloseTo(116 * 1.032, within(1e-9));
        for (String hash :
                List.of(motion.contentHash(), editions.last(code).orElseThrow().determination())) {
            Determination pinned = Determination.parse(content.bytes(hash));
            assertThat(Replay.resultOf(pinned, rulebooks.byHash(pinned.rulebook()), content::open))
                    .isEqualTo(pinned.result());
        }
    }

    @Test
    void withNoApprovalByTheRollTheOldWeightsStayAndTheMotionLapses() {
        Motion motion = move("reweightings", Map.of());
        price("2024-01-08", "A", 16.5);

        assertThat(publish(code, "2024-01-08")).isCloseTo(116 + 4.8, within(1e-9));
        assertThat(motions.byId(motion.id()).state()).isEqualTo(Motion.State.SUPERSEDED);
        assertThat(editions.edition(code, LocalDate.parse("2024-01-05"), null).notes())
                .anyMatch(note -> note.contains("has not approved"));
    }

    @Test
    void theCommitteeOrdersARollOnlyForAnUnpublishedClose() {
        load("futures.csv", "date,commodity,contract,price\n2024-01-03,#A,2025-12,20\n2024-01-05,#A,2025-12,21\n");
        Map<String, Object> order = new HashMap<>(Map.of(
                "commodity",
                code + "A",
                "contract",
                "2025-12",
                "date",
                "2024-01-03",
                "reason",
                "The front may go negative."));
        as(committee.analyst()).post(api("rolls"), order).expect(409);
        order.put("date", "2024-01-04");
        as(account(Role.ANALYST)).post(api("rolls"), order).expect(404);

        as(committee.analyst())
                .form(
                        Docket.pageOf(code) + "/rolls",
                        "commodity",
                        code + "A",
                        "contract",
                        "2025-12",
                        "date",
                        "2024-01-04",
                        "days",
                        "",
                        "reason",
                        "The front may go negative.")
                .expect(302);
        committees.carry(motions.concerning(code).get(0).id());

        // 3.2 units at 20 and then 21, beside 68 in the others.
        assertThat(publish(code, "2024-01-05")).isCloseTo(116 * (67.2 + 68) / (64 + 68), within(1e-9));
        assertThat(announcements())
                .contains("A into the 2025-12 contract at the close of 2024-01-04")
                .doesNotContain("may go negative");
    }

    @Test
    void aCorrectedSettlementIsRoutedByTheOptionsRowsAndRestatesWhatIsBuiltOnTheIndex() {
        launch(
                "code: #-X2\nmethodology: derived\nderived: {type: leveraged, underlying: #, factor: -1}\n",
                "2024-01-02");
        assertThat(publish(code + "-X2", "2024-01-03")).isCloseTo(84, within(1e-9));
        today("2024-01-04");
        price("2024-01-03", "A", 12.5);

        Incident incident = incidents.report(
                committee.analyst(),
                code,
                new Incident.Report("data_entry", "", "", LocalDate.parse("2024-01-03"), "A settlement was mistyped."));
        // For a bond index, this would be the manager's to recalculate.
        assertThat(incident.routing().triage().authority()).isEqualTo("COMMITTEE");
        recalculations.decide(
                committee.analyst(),
                new Recalculations.Decision(incident.id(), true, "It is material.", incident.impact()),
                true);
        committees.carry(recalculations.motionOn(incident).orElseThrow().id());

        assertThat(editions.last(code).orElseThrow().headline()).isCloseTo(108, within(1e-9));
        assertThat(editions.versions(code + "-X2", LocalDate.parse("2024-01-03")))
                .extracting(edition -> Math.round(edition.headline()))
                .containsExactly(92L, 84L);
    }

    @Test
    void aSettlementPastItsThresholdIsHeldInTheLevelAndInAProposalUntilItReturns() {
        // B holds 17 points, so doubling it would move the level by less than the level's own threshold.
        price("2024-01-04", "B", 20);
        assertThat(publish(code, "2024-01-04")).isCloseTo(116, within(1e-9));
        Edition held = editions.last(code).orElseThrow();
        assertThat(held.notes())
                .anyMatch(note -> note.contains("B 2024-12, 20, is held at its last accepted value, 10"));
        Determination pinned = Determination.parse(content.bytes(held.determination()));
        assertThat(Replay.resultOf(pinned, rulebooks.byHash(pinned.rulebook()), content::open))
                .isEqualTo(pinned.result());
        assertThat(as(committee.chair())
                        .get(move("reweightings", Map.of()).link())
                        .text())
                .contains("A would weigh 50%");
        assertThat(as(committee.analyst()).get(lastHold().page()).expect(200).text())
                .contains("past the 20% threshold")
                .doesNotContain("The bond");

        // Friday has no price for B, and Monday's is judged against the last one accepted.
        price("2024-01-08", "B", 11);
        assertThat(publish(code, "2024-01-08")).isCloseTo(116 + 1.7, within(1e-9));
        assertThat(editions.edition(code, LocalDate.parse("2024-01-05"), null).headline())
                .isCloseTo(116, within(1e-9));
        assertThat(lastHold().state()).isEqualTo(HeldValue.State.RETURNED);
    }

    @Test
    void aConfirmedSettlementIsPublishedForItsOwnDayAndCarriesThrough() {
        launch(
                "code: #-X2\nmethodology: derived\nderived: {type: leveraged, underlying: #, factor: -1}\n",
                "2024-01-03");
        price("2024-01-04", "B", 20);
        publish(code, "2024-01-04");
        assertThat(publish(code + "-X2", "2024-01-04")).isCloseTo(100, within(1e-9));

        confirm(lastHold());

        assertThat(editions.last(code).orElseThrow().headline()).isCloseTo(133, within(1e-9));
        assertThat(editions.last(code + "-X2").orElseThrow().headline())
                .isCloseTo(100 * (1 - 17 / 116.0), within(1e-9));
        assertThat(publish(code, "2024-01-05")).isCloseTo(133, within(1e-9));
    }

    @Test
    void aPostedFuturesPriceHasTheSameHold() {
        assertThat(tick("2024-01-04", Kind.FUTURE, "#B 2024-12", 11)).isCloseTo(117.7, within(1e-9));
        assertThat(tick("2024-01-04", Kind.FUTURE, "#B 2024-12", 20)).isCloseTo(117.7, within(1e-9));
        confirm(lastHold());
        assertThat(tick("2024-01-04", Kind.FUTURE, "#C 2024-12", 10)).isCloseTo(133, within(1e-9));
    }

    @Test
    void aCircularDefinitionCannotBeAdded() {
        String derived = "code: %s\nmethodology: derived\nderived: {type: leveraged, underlying: %s, factor: 2}\n";
        indices.add(committee.analyst(), derived.formatted(code + "-P", code + "-Q"));

        assertThatThrownBy(() -> indices.add(committee.analyst(), derived.formatted(code + "-Q", code + "-P")))
                .hasMessageContaining("circular");
    }

    private void price(String day, String commodity, double price) {
        load("futures.csv", "date,commodity,contract,price\n%s,#%s,2024-12,%s\n".formatted(day, commodity, price));
    }
}
