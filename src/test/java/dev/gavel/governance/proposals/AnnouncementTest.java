package dev.gavel.governance.proposals;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rebalance.Action;
import dev.gavel.governance.committee.HomeItem;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.imports.Upload;
import dev.gavel.governance.notices.Notices;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.Progress;
import dev.gavel.governance.platform.Role;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class AnnouncementTest extends RebalanceTest {
    @Autowired
    private Timetable timetable;

    @Autowired
    private Notices notices;

    @Autowired
    private ContentStore contents;

    @Autowired
    private ProposalWork work;

    @Test
    void anAnnouncedRebalanceTakesEffectByItselfAndBecomesTheMembership() {
        openTheIndex();
        today("2023-03-28");
        ProposalVersion march = announced();

        String proForma = new String(
                contents.bytes(notices.byId(march.noticeId()).files().get(0).hash()), UTF_8);
        assertThat(proForma.lines())
                .hasSize(4)
                .contains(named("@,2023-03-31,@-C,Cedar 2028,@,ADD,,AA,400000000,100,0,400000000,0.4,1"));
        today("2023-03-31");
        timetable.run(index);
        assertThat(now(march).state()).isEqualTo(ProposalState.ANNOUNCED);
        today("2023-04-01");
        timetable.run(index);
        assertThat(now(march).state()).isEqualTo(ProposalState.EFFECTIVE);

        load(
                "prices.csv",
                prices("2023-04-24", 100),
                "members.csv",
                "index,id,entered,left,par\n@,@-D,2022-01-31,,100000000\n");
        today("2023-04-25");
        timetable.run(index);
        ProposalVersion april = store.pending(index, LocalDate.of(2023, 4, 28)).orElseThrow();
        assertThat(Stream.of("A", "B", "C", "D").map(bond -> line(april, bond).action()))
                .containsExactly(Action.KEEP, Action.EXCLUDE, Action.KEEP, Action.EXCLUDE);
        assertThat(new String(contents.bytes(april.members()), UTF_8))
                .contains(named("@-B,2022-01-31,2023-03-31"), named("@-C,2023-03-31,,"));
    }

    @Test
    void anApprovalThatNobodyAnnouncedIsAnnouncedOnItsEffectiveDate() {
        openTheIndex();
        today("2023-03-30");
        ProposalVersion version = approved();

        timetable.run(index);
        assertThat(work.itemsFor(analyst)).extracting(HomeItem::due).containsExactly(LocalDate.of(2023, 3, 28));
        today("2023-03-31");
        timetable.run(index);

        assertThat(now(version).state()).isEqualTo(ProposalState.ANNOUNCED);
    }

    @Test
    void theLastApprovalTakesEffectIfANewerVersionIsStillUndecided() {
        openTheIndex();
        today("2023-03-31");
        ProposalVersion first = approved();
        load("prices.csv", prices("2023-03-27", 90));

        timetable.run(index);
        assertThat(now(first).state()).isEqualTo(ProposalState.APPROVED);
        today("2023-04-01");
        timetable.run(index);

        assertThat(now(first).state()).isEqualTo(ProposalState.EFFECTIVE);
        assertThat(newest().state()).isEqualTo(ProposalState.DRAFT);
    }

    @Test
    void changingAnAnnouncedRebalanceTakesAMotionToRescindAndRestate() {
        openTheIndex();
        today("2023-03-28");
        ProposalVersion first = announced();

        load("ratings.csv", "date,id,agency,rating\n2023-03-24,@-C,sp,BB\n");
        ProposalVersion second = newest();
        assertThat(now(first).state()).isEqualTo(ProposalState.ANNOUNCED);
        assertThat(second.state()).isEqualTo(ProposalState.DRAFT);
        as(account(Role.MEMBER)).get(second.page()).expect(404);
        assertThatThrownBy(() -> proposals.submit(analyst, second.id(), "")).isInstanceOf(BadInput.class);
        Motion motion = committees.carry(proposals
                .submit(analyst, second.id(), "A downgrade was missed.")
                .motionId());

        assertThat(motion.title()).startsWith("Rescind and restate");
        assertThat(now(first).state()).isEqualTo(ProposalState.RESCINDED);
        assertThat(notices.byId(now(second).noticeId()).title()).startsWith("Restated");
        assertThat(line(second, "A").weight()).isEqualTo(1);
    }

    @Test
    void newsAfterTheAnnouncementChangesNoLineAndGoesBeforeTheCommitteeAtOnce() {
        openTheIndex();
        today("2023-03-29");
        ProposalVersion first = announced();

        load("ratings.csv", "date,id,agency,rating\n2023-03-29,@-C,sp,BB\n");

        assertThat(newest().state()).isEqualTo(ProposalState.ANNOUNCED);
        assertThat(newest().noticeId()).isEqualTo(first.noticeId());
        assertThat(line(newest(), "C").action()).isEqualTo(Action.ADD);
        assertThat(line(newest(), "C").news()).contains("from AA to BB");
        assertThat(work.itemsFor(committee.member(0)))
                .extracting(HomeItem::title)
                .singleElement()
                .asString()
                .contains("News after the cut-off");
    }

    @Test
    void provisionalWeightsAreFixedByTheWeightingDatesPricesAndOnlyOnce() {
        openTheIndex("2023-03-23");
        today("2023-03-24");
        ProposalVersion approved = approved();
        assertThatThrownBy(() -> proposals.announce(analyst, approved.id(), ""))
                .hasMessageContaining("news counts until 27 Mar 2023");
        proposals.announce(analyst, approved.id(), "Funds asked for more time.");

        today("2023-03-28");
        load("prices.csv", "date,id,bid\n2023-03-27,@-A,110\n");
        assertThat(newest().hasProvisionalWeights(clock.getZone()))
                .as("with one price of two")
                .isTrue();
        load("prices.csv", prices("2023-03-27", 200));
        ProposalVersion weighed = newest();
        load("prices.csv", prices("2023-03-27", 150));

        assertThat(line(weighed, "A").weight()).isEqualTo(0.75);
        assertThat(notices.byId(weighed.noticeId()).title()).startsWith("Final weights");
        assertThat(now(weighed).state()).isEqualTo(ProposalState.ANNOUNCED);
        assertThat(newest().state()).isEqualTo(ProposalState.DRAFT);
    }

    @Test
    void aNewHolidayOnTheRebalanceDateMakesAVersionOfTheSameRebalance() {
        openTheIndex();
        ProposalVersion first = run("2023-03");

        tampering(() -> {
            byte[] closure = "calendar,date\nUSGS,2023-03-31\n".getBytes(UTF_8);
            imports.load(analyst, List.of(Upload.of("holidays.csv", closure)));
            versions.recheck(first.id(), "A closure.", Progress.NONE);

            assertThat(store.versions(index, REBALANCE))
                    .extracting(
                            ProposalVersion::state,
                            version -> version.dates().rebalance().getDayOfMonth())
                    .containsExactly(tuple(ProposalState.DRAFT, 30), tuple(ProposalState.SUPERSEDED, 31));
            assertThat(proposals.situation(analyst, newest()).stale()).isFalse();
        });
    }

    @Test
    void previewsComeOnTheMethodologysDaysAndOnlyOnce() {
        openTheIndex();
        String liquid = unique("LIQUID");
        newIndices.add(
                analyst,
                "code: %s\nname: Liquid\nmethodology: usd-liquid-ig\ncurrency: USD\ncalendar: USGS\n"
                        .formatted(liquid));

        // Guide 4.3: the sixth of the month, and then Fridays.
        for (String day : List.of("2023-03-02", "2023-03-06", "2023-03-07", "2023-03-10")) {
            today(day);
            timetable.run(liquid);
        }

        assertThat(store.versions(liquid, REBALANCE))
                .extracting(
                        ProposalVersion::state,
                        version -> version.dates().asOf().getDayOfMonth())
                .containsExactly(tuple(ProposalState.PREVIEW, 10), tuple(ProposalState.PREVIEW, 6));
    }

    @Test
    void aRebalanceThatHasNoProposalAfterItsCutOffIsOnTheAnalystsHome() {
        openTheIndex();
        announced();
        String title = named("Run the @ rebalance of 28 Apr 2023");
        today("2023-04-24");
        assertThat(work.itemsFor(analyst)).extracting(HomeItem::title).doesNotContain(title);

        today("2023-04-25");
        ProposalVersion april = proposals.submit(analyst, run("2023-04").id(), "");
        assertThat(work.itemsFor(analyst)).extracting(HomeItem::title).doesNotContain(title);
        committees.reject(april.motionId());

        assertThat(work.itemsFor(analyst))
                .extracting(HomeItem::title, HomeItem::due)
                .contains(tuple(title, LocalDate.of(2023, 4, 25)));
    }
}
