package dev.gavel.governance.committee;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.audit.LoggedEntry;
import dev.gavel.governance.ServiceTest;
import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Refused;
import dev.gavel.governance.platform.Role;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class MotionsTest extends ServiceTest {
    @Autowired
    private CommitteeFixture fixture;

    @Autowired
    private Motions motions;

    @Autowired
    private Voting voting;

    @Autowired
    private Charters charters;

    @Autowired
    private Committees committees;

    @Autowired
    private TrialMotions kind;

    @Autowired
    private VoteIntegrity integrity;

    @Autowired
    private AuditTrail trail;

    private final String index = unique("MOT");

    @Test
    void theSecondVoteOfThreeCarriesAMotionAndEveryStepIsLogged() {
        TestCommittee committee = fixture.governing(index);
        Motion motion = move(committee.analyst());

        assertThat(vote(committee.chair(), motion, true).isOpen()).isTrue();
        assertThat(vote(committee.member(0), motion, true).outcome()).startsWith("2 for, 0 against, 1 not voted.");

        assertThat(kind.heardOf(motion)).containsExactly("carried");
        assertThat(steps(motion)).containsExactly("motion.made", "motion.voted", "motion.voted", "motion.carried");
        assertThatThrownBy(() -> vote(committee.member(1), motion, false)).isInstanceOf(Conflict.class);
    }

    @Test
    void theMoverAndCoAuthorsDoNotVoteAndATieFails() {
        TestCommittee committee = fixture.form(false, 3, index);
        Matter matter = TrialMotions.about(index, "Tie")
                .barring(List.of(committee.member(2).name()));
        Motion motion = motions.make(committee.chair(), matter);

        for (Actor barred : List.of(committee.chair(), committee.member(2), committee.analyst())) {
            assertThatThrownBy(() -> vote(barred, motion, true)).isInstanceOf(Refused.class);
        }
        vote(committee.member(0), motion, true);
        vote(committee.member(1), motion, false);

        assertThat(kind.heardOf(motion)).containsExactly("FAILED");
    }

    @Test
    void aSecondClickCountsOnceAndAVoteCannotBeChanged() {
        TestCommittee committee = fixture.governing(index);
        Motion motion = move(committee.analyst());

        vote(committee.chair(), motion, true);

        assertThat(vote(committee.chair(), motion, true).isOpen()).isTrue();
        assertThatThrownBy(() -> vote(committee.chair(), motion, false)).isInstanceOf(Conflict.class);
        assertThat(steps(motion)).containsExactly("motion.made", "motion.voted");
    }

    @Test
    void simultaneousVotesDecideExactlyOnce() throws Exception {
        TestCommittee committee = fixture.form(false, 5, index);
        Motion motion = move(committee.chair());

        atOnce(Stream.concat(committee.members().stream(), committee.members().stream())
                .<Runnable>map(member -> () -> vote(member, motion, true))
                .toList());

        assertThat(kind.heardOf(motion)).containsExactly("carried");
        assertThat(Tally.of(motions.roll(motion.id()))).isEqualTo(new Tally(3, 0, 2, 0));
        assertThat(steps(motion)).containsOnlyOnce("motion.carried").endsWith("motion.carried");
    }

    @Test
    void theSameMatterMovedAtOnceIsOneMotion() throws Exception {
        TestCommittee committee = fixture.governing(index);
        Matter matter = TrialMotions.about(index, "Once");

        atOnce(Collections.nCopies(4, () -> motions.make(committee.analyst(), matter)));

        assertThat(motions.search(committee.chair(), new MotionFilter(null, null, null, null), Paging.FIRST)
                        .total())
                .isEqualTo(1);
    }

    @Test
    void newContentVoidsTheVotesAndAStalePageCannotVote() {
        TestCommittee committee = fixture.governing(index);
        Motion first = motions.make(committee.analyst(), TrialMotions.matter(index, index, "Version 1"));
        vote(committee.chair(), first, true);

        Motion second = motions.make(committee.analyst(), TrialMotions.matter(index, index, "Version 2"));

        assertThat(kind.heardOf(first)).containsExactly("SUPERSEDED");
        assertThatThrownBy(() -> vote(committee.member(0), first, true)).hasMessageContaining("superseded");
        assertThatThrownBy(() -> voting.vote(committee.member(0), second.id(), first.contentHash(), true, ""))
                .hasMessageContaining("other content");
        assertThat(vote(committee.member(0), second, true).isOpen()).isTrue();
    }

    @Test
    void aMemberWhoStepsAsideLeavesTheCountAndTakesTheirVoteAlong() {
        TestCommittee committee = fixture.form(false, 3, index);
        Motion motion = move(committee.analyst());
        vote(committee.chair(), motion, true);
        vote(committee.member(0), motion, true);
        assertThatThrownBy(() -> voting.recuse(committee.chair(), motion.id(), " "))
                .isInstanceOf(BadInput.class);

        assertThat(voting.recuse(committee.chair(), motion.id(), "Holds the bond")
                        .isOpen())
                .isTrue();

        assertThatThrownBy(() -> vote(committee.chair(), motion, true)).isInstanceOf(Conflict.class);
        assertThat(vote(committee.member(1), motion, true).outcome())
                .startsWith("2 for, 0 against, 1 not voted, 1 stepped aside.");
    }

    @Test
    void aKindThatRefusesToCarryUndoesTheDecidingVote() {
        TestCommittee committee = fixture.governing(index);
        Motion motion = motions.make(committee.analyst(), TrialMotions.matter(index, "stale" + index, "Stale"));
        vote(committee.chair(), motion, true);

        assertThatThrownBy(() -> vote(committee.member(0), motion, true)).hasMessage("The content is out of date.");

        assertThat(motions.byId(motion.id()).isOpen()).isTrue();
        assertThat(steps(motion)).containsExactly("motion.made", "motion.voted");
    }

    @Test
    void onlyTheMoverAndTheChairWithdraw() {
        TestCommittee committee = fixture.governing(index);
        Motion motion = move(committee.analyst());
        Motion other = move(committee.analyst());

        assertThatThrownBy(() -> motions.withdraw(committee.member(0), motion.id(), "No"))
                .isInstanceOf(Refused.class);
        motions.withdraw(committee.analyst(), motion.id(), "Wrong month");
        motions.withdraw(committee.chair(), other.id(), "Out of order");

        assertThat(kind.heardOf(motion)).containsExactly("WITHDRAWN");
        assertThat(kind.heardOf(other)).containsExactly("WITHDRAWN");
    }

    @Test
    void takingAMemberOffTheCommitteeDecidesNothingUntilTheChairExcusesThem() {
        TestCommittee committee = fixture.form(false, 3, index);
        Motion motion = move(committee.analyst());
        vote(committee.chair(), motion, true);
        vote(committee.member(0), motion, true);
        Actor leaver = committee.member(2);

        revise(
                committee,
                old -> new Charter(
                        old.name(),
                        false,
                        old.indices(),
                        old.chair(),
                        old.members().subList(0, 3),
                        old.analysts()));

        assertThat(motions.byId(motion.id()).isOpen()).isTrue();
        assertThatThrownBy(() -> vote(leaver, motion, true)).isInstanceOf(NotFound.class);
        assertThatThrownBy(() -> voting.excuse(
                        committee.chair(), motion.id(), committee.member(1).name()))
                .isInstanceOf(Conflict.class);
        assertThat(voting.excuse(committee.chair(), motion.id(), leaver.name()).isCarried())
                .isTrue();
    }

    @Test
    void aMotionOnAnIndexWithNoCommitteeWaitsForOne() {
        TestCommittee general = fixture.general();
        Actor analyst = account(Role.ANALYST);
        revise(general, old -> old.asGeneral(false));
        Motion motion = move(analyst);
        assertThat(motions.view(analyst, motion.id()).standing()).contains("gives " + index + " a committee");
        assertThat(committees.maySee(analyst, index)).isTrue();
        assertThat(committees.maySee(general.chair(), index)).isFalse();

        revise(general, old -> old.asGeneral(true));
        vote(general.chair(), motion, true);
        TestCommittee own = fixture.governing(index);

        assertThat(motions.roll(motion.id()))
                .extracting(Ballot::choice)
                .hasSize(3)
                .containsOnlyNulls();
        assertThat(motions.awaiting(own.chair())).extracting(Motion::id).containsExactly(motion.id());
        assertThat(motions.awaiting(general.member(0))).extracting(Motion::id).doesNotContain(motion.id());
    }

    @Test
    void aMatterThatSpansCommitteesGoesToTheGeneralOne() {
        TestCommittee general = fixture.general();
        TestCommittee first = fixture.governing(index, index + "B");
        fixture.governing(index + "C");
        Matter matter = TrialMotions.about(index, "Shared");

        assertThat(motions.make(Actor.SYSTEM, matter.about(index, index + "B")).committeeId())
                .isEqualTo(first.id());
        assertThat(motions.make(Actor.SYSTEM, TrialMotions.about(index, "Wider").about(index, index + "C"))
                        .committeeId())
                .isEqualTo(general.id());
    }

    @Test
    void aCharterListsAllItsFaultsAndAStaleFormChangesNothing() {
        TestCommittee committee = fixture.governing(index);
        Actor administrator = account(Role.ADMINISTRATOR);
        Charter faulty =
                new Charter("", false, List.of(), administrator.name(), List.of(Charter.Seat.of("nobody")), List.of());
        Charter charter = committees.byId(committee.id()).charter();
        revise(committee, old -> old.governing(List.of()));

        assertThatThrownBy(() -> charters.form(administrator, faulty))
                .hasMessageContainingAll("Name", "Chair", "Members");
        assertThatThrownBy(() -> charters.revise(administrator, committee.id(), 1, charter))
                .isInstanceOf(Conflict.class);
    }

    @Test
    void aVoteAlteredInTheDatabaseIsFoundAgainstTheLog() {
        TestCommittee committee = fixture.governing(index);
        Motion motion = fixture.carry(move(committee.analyst()).id());
        assertThat(integrity.problems()).isEmpty();

        tampering(() -> {
            jdbc.sql("update ballot set choice = 'AGAINST' where motion_id = ?")
                    .param(motion.id())
                    .update();
            jdbc.sql("update committee set charter = jsonb_set(charter, '{analysts}', '[]') where id = ?")
                    .param(committee.id())
                    .update();
            assertThat(integrity.problems())
                    .extracting(problem -> problem.split(" ", 2)[0])
                    .containsExactlyInAnyOrder(motion.page(), "/committees/" + committee.id());
        });
    }

    private Motion move(Actor mover) {
        return motions.make(mover, TrialMotions.about(index, "March rebalance"));
    }

    private Motion vote(Actor member, Motion motion, boolean inFavour) {
        return voting.vote(member, motion.id(), motion.contentHash(), inFavour, null);
    }

    private void revise(TestCommittee committee, UnaryOperator<Charter> change) {
        Committee now = committees.byId(committee.id());
        charters.revise(Actor.SYSTEM, now.id(), now.revision(), change.apply(now.charter()));
    }

    private List<String> steps(Motion motion) {
        return trail.about(motion.page()).stream().map(LoggedEntry::kind).toList();
    }

    /** Whoever arrives after the decision is told so; any other failure fails the test. */
    private static void atOnce(List<Runnable> clicks) throws Exception {
        CyclicBarrier start = new CyclicBarrier(clicks.size());
        ExecutorService pool = Executors.newFixedThreadPool(clicks.size());
        List<Callable<String>> calls = clicks.stream()
                .<Callable<String>>map(click -> () -> {
                    start.await();
                    try {
                        click.run();
                        return "done";
                    } catch (Conflict late) {
                        return late.getMessage();
                    }
                })
                .toList();
        for (Future<String> answer : pool.invokeAll(calls)) {
            assertThat(answer.get()).containsAnyOf("done", "is closed (carried)");
        }
        pool.shutdown();
    }
}
