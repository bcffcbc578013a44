package dev.gavel.governance.proposals;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gavel.engine.Sha256;
import dev.gavel.engine.audit.LoggedEntry;
import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.replay.Determination;
import dev.gavel.engine.replay.Replay;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.authoring.Amendment;
import dev.gavel.governance.authoring.RuleVersion;
import dev.gavel.governance.authoring.RuleVersions;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.Ballot;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.imports.Upload;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.proposals.lines.Difference;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class ApprovalTest extends RebalanceTest {
    private static final String TAP = "id,type,announced,effective,amount\n@-D,tap,2023-03-20,2023-03-22,900000000\n";

    @Autowired
    private Compositions compositions;

    @Autowired
    private Rulebooks rulebooks;

    @Autowired
    private ContentStore contents;

    @Autowired
    private RuleVersions ruleVersions;

    @Autowired
    private Upkeep upkeep;

    @Autowired
    private ProposalIntegrity integrity;

    @BeforeEach
    void open() {
        openTheIndex();
    }

    @Test
    void aCarriedMotionMakesTheProposalTheNextCompositionAndItReplays() {
        ProposalVersion version = approved();

        assertThat(compositions.approved(index)).extracting(ProposalVersion::id).containsExactly(version.id());
        assertThat(line(version, "C").weight()).isEqualTo(0.4);
        assertThat(line(version, "B").name()).isEqualTo("=Birch\\2030");
        assertThat(trail.about(version.page()))
                .extracting(LoggedEntry::kind)
                .containsSubsequence("proposal.made", "proposal.submitted", "proposal.approved", "proposal.additions");
        Determination voted = Determination.parse(
                contents.bytes(motions.byId(version.motionId()).contentHash()));
        assertThat(Replay.resultOf(voted, rulebooks.byHash(voted.rulebook()), contents::open))
                .isEqualTo(Sha256.of(as(analyst)
                        .get("/api/v1" + version.page() + "/proposal.csv")
                        .expect(200)
                        .bytes()));
    }

    @Test
    void runningOrSubmittingTwiceMakesOneVersionAndOneMotion() {
        ProposalVersion first = underReview();
        ProposalVersion second = underReview();

        assertThat(second.id()).isEqualTo(first.id());
        assertThat(second.motionId()).isEqualTo(first.motionId());
    }

    @Test
    void newDataMakesANewVersionAndVoidsTheVotes() {
        ProposalVersion first =
                proposals.submit(committee.chair(), run("2023-03").id(), "");
        voting.vote(committee.member(0), first.motionId(), first.determination(), true, "");

        load("events.csv", TAP);

        ProposalVersion second = newest();
        assertThat(now(first).state()).isEqualTo(ProposalState.SUPERSEDED);
        assertThat(motions.byId(first.motionId()).state()).isEqualTo(Motion.State.SUPERSEDED);
        assertThat(second.state()).isEqualTo(ProposalState.UNDER_REVIEW);
        assertThat(motions.roll(second.motionId())).noneMatch(ballot -> ballot.choice() == Ballot.Choice.FOR);
        assertThat(motions.byId(second.motionId()).barred())
                .containsExactly(committee.chair().name());
        Difference difference = lines.difference(first.id(), second.id(), Paging.FIRST);
        assertThat(difference.bonds().items())
                .extracting(Difference.Pair::id)
                .containsExactly(named("@-D"), named("@-A"), named("@-C"));
        assertThat(difference.turnover()).isCloseTo(0.5, within(1e-12));
        assertThat(line(second, "D").cause()).isEqualTo("Now large enough");
    }

    @Test
    void aCorrectedMembershipMakesANewVersionOnWhichARecusedMemberStillHasNoVote() {
        ProposalVersion first = underReview();
        voting.recuse(committee.member(0), first.motionId(), "I hold these bonds.");

        load("members.csv", "index,id,entered,left,par\n@,@-D,2021-01-29,2021-06-30,100000000\n");

        assertThat(newest().result()).isEqualTo(first.result());
        assertThat(newest().members()).isNotEqualTo(first.members());
        assertThat(motions.byId(newest().motionId()).barred())
                .contains(committee.member(0).name());
        assertThatThrownBy(() -> proposals.discard(analyst, newest().id(), "No"))
                .hasMessageContaining("Only a draft");
    }

    @Test
    void aRebalanceCannotBeSkipped() {
        announced();

        assertThatThrownBy(() -> proposals.submit(analyst, run("2023-05").id(), ""))
                .hasMessageContaining("28 Apr 2023 must first be approved");
    }

    @Test
    void dataThatChangesNothingLeavesTheVotesStanding() {
        ProposalVersion version = underReview();

        load("prices.csv", prices("2023-04-03", 101));

        assertThat(newest().id()).isEqualTo(version.id());
        assertThat(trail.about(version.page())).extracting(LoggedEntry::kind).contains("proposal.confirmed");
        committees.carry(version.motionId());
    }

    @Test
    void aMotionNeverCarriesBetweenAnImportAndTheNewRun() {
        ProposalVersion version = underReview();

        assertThatThrownBy(() -> inTransaction(() -> {
                    imports.load(
                            analyst, List.of(Upload.of("events.csv", named(TAP).getBytes(UTF_8))));
                    committees.carry(version.motionId());
                }))
                .isInstanceOf(Conflict.class)
                .hasMessageContaining("have changed since this version was run");
    }

    @Test
    void aChangeOfTheRulesStopsTheMotionAndTheSweepMakesANewVersion() {
        ProposalVersion first = underReview();
        String path = Rulebook.pathOf(index);
        String lowered = rulebooks.today().files().get(path).replace("250000000", "100000000");

        inTransaction(() -> ruleVersions.enact(
                Actor.SYSTEM,
                new Amendment(
                        "A lower minimum",
                        "",
                        analyst.name(),
                        "/rules",
                        RuleVersion.ALWAYS,
                        Map.of(path, lowered),
                        Set.of()),
                AuditEntry.of("rules.changed", "Lowered the minimum par.").index(index)));

        assertThatThrownBy(() -> committees.carry(first.motionId())).isInstanceOf(Conflict.class);
        upkeep.run();
        assertThat(motions.byId(first.motionId()).state()).isEqualTo(Motion.State.SUPERSEDED);
        assertThat(line(newest(), "D").action()).isEqualTo(Action.ADD);
    }

    @Test
    void anEarlierRebalanceIsAnnouncedBeforeALaterOneIsMovedAndCannotBeRestatedAfterIt() {
        load("prices.csv", prices("2023-04-24", 100));
        ProposalVersion march = approved();
        ProposalVersion april = run("2023-04");
        assertThatThrownBy(() -> proposals.submit(analyst, april.id(), ""))
                .hasMessageContaining("must first be decided and announced");
        proposals.announce(analyst, march.id(), "");
        committees.carry(proposals.submit(analyst, april.id(), "").motionId());

        load("events.csv", TAP);

        assertThatThrownBy(() -> proposals.submit(analyst, run("2023-03").id(), "A tap was missed."))
                .hasMessageContaining("builds on the membership as it is");
    }

    @Test
    void anApprovalOnOlderInputsIsAnnouncedOnlyIfTheCommitteeRejectsTheNewVersion() {
        ProposalVersion first = approved();

        load("events.csv", TAP);

        assertThatThrownBy(() -> proposals.announce(analyst, first.id(), ""))
                .hasMessageContaining("must first decide on version 2");
        assertThatThrownBy(() -> proposals.discard(analyst, newest().id(), "No"))
                .isInstanceOf(Conflict.class);
        committees.reject(newest().motionId());
        assertThat(newest().state()).isEqualTo(ProposalState.REJECTED);
        assertThat(proposals.announce(analyst, first.id(), "").state()).isEqualTo(ProposalState.EFFECTIVE);
    }

    @Test
    void aMemberThatCannotBeValuedKeepsTheProposalFromTheCommittee() {
        ProposalVersion first = underReview();

        load("members.csv", "index,id,entered,left,par\n@,@-GHOST,2022-01-31,,300000000\n");

        assertThat(motions.byId(first.motionId()).isOpen()).isFalse();
        assertThat(newest().state()).isEqualTo(ProposalState.DRAFT);
        assertThatThrownBy(() -> proposals.submit(analyst, newest().id(), ""))
                .hasMessageContaining("1 member cannot be valued");
    }

    @Test
    void aWithdrawnMotionLeavesADraftThatCannotBeAnnounced() {
        ProposalVersion version = underReview();

        motions.withdraw(analyst, version.motionId(), "One more check.");

        assertThat(now(version).state()).isEqualTo(ProposalState.DRAFT);
        assertThatThrownBy(() -> proposals.announce(analyst, version.id(), ""))
                .hasMessageContaining("Only an approved proposal");
    }

    @Test
    void theIntegrityCheckFindsAChangedParOrState() {
        ProposalVersion version = approved();
        assertThat(integrity.problems()).isEmpty();

        tampering(() -> {
            jdbc.sql("update proposal_line set par = par + 1 where proposal_id = ?")
                    .param(version.id())
                    .update();
            jdbc.sql("update proposal set state = 'ANNOUNCED' where id = ?")
                    .param(version.id())
                    .update();
            assertThat(integrity.problems()).hasSize(2).allMatch(problem -> problem.startsWith(version.page()));
        });
    }

    @Test
    void theNextDaysPricesDoNotPutARejectedVersionToTheCommitteeAgain() {
        ProposalVersion first = approved();
        load("events.csv", TAP);
        ProposalVersion rejected = newest();
        committees.reject(rejected.motionId());

        load("prices.csv", prices("2023-03-28", 101));

        assertThat(newest().id()).isEqualTo(rejected.id());
        assertThat(trail.about(first.page())).extracting(LoggedEntry::kind).contains("proposal.confirmed");
        assertThat(proposals.situation(analyst, now(first)).obstacles()).isEmpty();
        assertThat(run("2023-03").state()).as("an analyst asks again").isEqualTo(ProposalState.UNDER_REVIEW);
    }
}
