package dev.gavel.governance.proposals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.audit.LoggedEntry;
import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.review.Effect;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.notices.Notices;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.proposals.lines.StoredLine;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class OverridesTest extends RebalanceTest {
    @Autowired
    private Overrides overrides;

    @Autowired
    private Notices notices;

    @Autowired
    private Timetable timetable;

    @Autowired
    private ProposalIntegrity integrity;

    @BeforeEach
    void open() {
        openTheIndex();
        today("2023-03-28");
    }

    @Test
    void anOverrideShowsItsEffectBeforeTheVoteAndMakesANewVersionAfterIt() {
        ProposalVersion first = underReview();
        IndexOverride keep = propose(OverrideKind.KEEP, "@-B", "", Ground.TURNOVER);

        Effect.Shift shift = keep.effect().largest().get(0);
        assertThat(keep.effect().bond().byRules()).isEqualTo(Action.DELETE);
        assertThat(shift.after()).isEqualTo(Action.KEEP);
        assertThat(shift.weightAfter()).isCloseTo(400 / 1400.0, within(1e-12));
        assertThat(newest().id()).isEqualTo(first.id());
        carry(keep);

        assertThat(motions.byId(first.motionId()).state()).isEqualTo(Motion.State.SUPERSEDED);
        assertThat(line(newest(), "B"))
                .extracting(StoredLine::action, StoredLine::byRules)
                .containsExactly(Action.KEEP, Action.DELETE);
        assertThat(trail.about(keep.page())).extracting(LoggedEntry::register).contains("DISCRETION");
        load("prices.csv", prices("2023-04-24", 100));
        assertThat(line(run("2023-04"), "B").action()).as("after its expiry").isEqualTo(Action.DELETE);
        assertThat(integrity.problems()).isEmpty();
    }

    @Test
    void eachKindOfOverrideOfABondReachesTheProposal() {
        carry(propose(OverrideKind.BLOCK, "@-C", "", Ground.EXCESSIVE_CHANGE));
        carry(propose(OverrideKind.SET_PAR, "@-A", "500,000,000", Ground.DATA_QUALITY));
        IndexOverride zero = carry(propose(OverrideKind.SET_PRICE, "@-B", "0", Ground.FIRM_QUOTES));
        carry(propose(OverrideKind.RECLASSIFY_BOND, "@-D", "issuer = OTHER", Ground.DATA_QUALITY));
        ProposalVersion version = run("2023-03");

        assertThat(line(version, "C").action()).isEqualTo(Action.EXCLUDE);
        assertThat(line(version, "A").par()).isEqualByComparingTo("500000000");
        assertThat(line(version, "B").weightBefore()).isZero();
        assertThat(line(version, "D").reasons()).contains("ISSUER_LIST");
        assertThat(trail.about(zero.page())).extracting(LoggedEntry::register).contains("EXPERT_JUDGMENT");
    }

    @Test
    void dataThatChangesAnOverridesEffectVoidsItsVotes() {
        IndexOverride keep = propose(OverrideKind.KEEP, "@-B", "", Ground.TURNOVER);

        load("prices.csv", prices("2023-03-27", 200));

        assertThat(overrides.get(analyst, keep.id()).effect().turnover()).isCloseTo(400 / 2000.0, within(1e-12));
        assertThat(motions.byId(keep.motionId()).state()).isEqualTo(Motion.State.SUPERSEDED);
        committees.carry(overrides.get(analyst, keep.id()).motionId());
        assertThat(overrides.rulings(index)).hasSize(1);
    }

    @Test
    void aRejectedOrEndedOverrideHasNoEffectAndIsAPrecedent() {
        IndexOverride rejected = propose(OverrideKind.REMOVE, "@-A", "", Ground.TURNOVER);
        committees.reject(rejected.motionId());
        IndexOverride ended = carry(propose(OverrideKind.REMOVE, "@-A", "", Ground.MARKET_DISRUPTION));
        assertThat(line(run("2023-03"), "A").action()).isEqualTo(Action.DELETE);

        committees.carry(
                overrides.end(analyst, ended.id(), "The market has reopened.").id());
        settle();

        assertThat(line(newest(), "A").action()).isEqualTo(Action.KEEP);
        assertThat(overrides.precedents(analyst, OverrideKind.REMOVE, ended.id()))
                .extracting(IndexOverride::id)
                .containsExactly(rejected.id());
    }

    @Test
    void aPostponedRebalanceIsGivenNoticeAndDoesNotTakeEffectOnItsOldDate() {
        ProposalVersion announced = announced();

        carry(propose(OverrideKind.MOVE_REBALANCE, "2023-03-31", "2023-04-04", Ground.MARKET_DISRUPTION));
        today("2023-04-03");
        timetable.run(index);

        assertThat(now(announced).state()).isEqualTo(ProposalState.ANNOUNCED);
        assertThat(newest().dates().effective()).isEqualTo(LocalDate.of(2023, 4, 4));
        assertThat(notices.search(index, "Move the " + index, Paging.FIRST).items())
                .hasSize(1);
    }

    @Test
    void aRemovalBetweenRebalancesIsGivenNoticeAndCannotBeDatedBack() {
        IndexOverride late = propose(OverrideKind.REMOVE_NOW, "@-B", "", Ground.MARKET_DISRUPTION);
        carry(propose(OverrideKind.REMOVE_NOW, "@-A", "0", Ground.MARKET_DISRUPTION));

        assertThat(overrides.rulings(index))
                .extracting(Ruling::kind, Ruling::value)
                .containsExactly(tuple(Ruling.Kind.REMOVE_NOW, "0"));
        assertThat(notices.search(index, index + "-A", Paging.FIRST).items()).hasSize(1);
        today("2023-03-29");
        assertThatThrownBy(
                        () -> committees.carry(overrides.get(analyst, late.id()).motionId()))
                .hasMessageContaining("cannot be dated back");
    }

    @Test
    void anOverrideCannotCarryOnceItsOnlyRebalanceHasTakenEffect() {
        announced();
        IndexOverride keep = propose(OverrideKind.KEEP, "@-B", "", Ground.TURNOVER);

        today("2023-04-01");
        timetable.run(index);

        assertThatThrownBy(() -> committees.carry(keep.motionId())).hasMessageContaining("would change nothing");
    }

    @Test
    void anOverrideThatIsUnsoundOrCouldDoNothingIsRefused() {
        refused(OverrideKind.KEEP, "@-B", "", Ground.DATA_QUALITY, "expert judgment concerns only data");
        refused(OverrideKind.KEEP, "@-D", "", Ground.TURNOVER, "is not a member");
        refused(OverrideKind.BLOCK, "@-A", "", Ground.TURNOVER, "is a member already");
        refused(OverrideKind.REMOVE, "@-Z", "", Ground.TURNOVER, "no bond");
        refused(OverrideKind.SET_PAR, "@-A", "1,5", Ground.TURNOVER, "Par: give an amount");
        refused(OverrideKind.SET_PRICE, "@-A", "-1", Ground.TURNOVER, "Price: give it per 100");
        refused(OverrideKind.RECLASSIFY_BOND, "@-A", "seniority=top", Ground.TURNOVER, "one of senior, subordinated");
        refused(OverrideKind.RECLASSIFY_COUNTRY, "XX", "emerging", Ground.TURNOVER, "ISO 3166");
        refused(OverrideKind.MOVE_REBALANCE, "2023-03-30", "2023-04-03", Ground.TURNOVER, "no rebalance on that day");
        refused(OverrideKind.MOVE_REBALANCE, "2023-03-31", "2023-04-01", Ground.TURNOVER, "not a business day");
        refused(OverrideKind.MOVE_REBALANCE, "2023-03-31", "2023-03-27", Ground.TURNOVER, "into the past");
        assertThatThrownBy(() -> overrides.propose(
                        analyst,
                        new OverrideForm(index, OverrideKind.KEEP, named("@-B"), "", REBALANCE, null, null, " ")))
                .hasMessageContainingAll("Rationale", "Ground", "Expiry");
    }

    private IndexOverride propose(OverrideKind kind, String subject, String value, Ground ground) {
        OverrideForm form = new OverrideForm(
                index, kind, named(subject), value, LocalDate.now(clock), REBALANCE, ground, "It is for the best.");
        return overrides.get(analyst, await(overrides.propose(analyst, form)));
    }

    private IndexOverride carry(IndexOverride override) {
        committees.carry(override.motionId());
        settle();
        return override;
    }

    private void refused(OverrideKind kind, String subject, String value, Ground ground, String problem) {
        assertThatThrownBy(() -> propose(kind, subject, value, ground))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(problem);
    }
}
