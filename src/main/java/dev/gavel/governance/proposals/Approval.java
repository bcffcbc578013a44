package dev.gavel.governance.proposals;

import com.google.common.collect.Lists;
import dev.gavel.engine.BadInput;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.committee.Matter;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.committee.MotionKind;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.proposals.lines.LineFilter;
import dev.gavel.governance.proposals.lines.Lines;
import dev.gavel.governance.registers.Terminations;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Puts a proposal to its committee, and gives effect to the answer. */
@Service
@Transactional
class Approval implements MotionKind {
    static final String KIND = "rebalance";
    private static final int BONDS_TO_AN_ENTRY = 10_000;

    private final ProposalStore store;
    private final Rebalances rebalances;
    private final Lines lines;
    private final Motions motions;
    private final Announcer announcer;
    private final Terminations terminations;

    Approval(
            ProposalStore store,
            Rebalances rebalances,
            Lines lines,
            Motions motions,
            Announcer announcer,
            Terminations terminations) {
        this.store = store;
        this.rebalances = rebalances;
        this.lines = lines;
        this.motions = motions;
        this.announcer = announcer;
        this.terminations = terminations;
    }

    @Override
    public String code() {
        return KIND;
    }

    @Override
    public String label() {
        return "Rebalance";
    }

    /** Why the version cannot be approved as things stand, apart from any change of its inputs. */
    List<String> obstacles(ProposalVersion version) {
        List<String> obstacles = new ArrayList<>();
        long unvalued = version.summary().unvalued();
        if (unvalued > 0) {
            obstacles.add(
                    ProposalVersion.counted(unvalued, "member")
                            + " cannot be valued. Import the missing terms or price, or propose an override that removes or prices each.");
        }
        if (terminations.isTerminated(version.index(), version.dates().effective())) {
            obstacles.add(version.index() + " is terminated before this rebalance takes effect.");
        }
        for (ProposalVersion other : store.inTheWayOf(version)) {
            obstacles.add(
                    other.dates().scheduled().isBefore(version.dates().scheduled())
                            ? "The earlier " + other.title() + " must first be decided and announced."
                            : "The later " + other.title()
                                    + " has been approved, and builds on the membership as it is.");
        }
        skipped(version)
                .ifPresent(day -> obstacles.add("The rebalance of " + ProposalVersion.DAY.format(day)
                        + " must first be approved: this one builds on it."));
        return obstacles;
    }

    /** Levels cannot pass a rebalance that has no composition, unless the index was terminated then. */
    private Optional<LocalDate> skipped(ProposalVersion version) {
        LocalDate scheduled = version.dates().scheduled();
        return store.standingBefore(version.index(), scheduled).flatMap(last -> {
            RebalanceDates previous =
                    rebalances.schedule(version.index(), scheduled).before(version.dates());
            boolean missing = previous.scheduled().isAfter(last.periodEnd())
                    && !terminations.isTerminated(version.index(), previous.effective());
            return missing ? Optional.of(previous.rebalance()) : Optional.empty();
        });
    }

    ProposalVersion submit(Actor actor, ProposalVersion draft, String rationale) {
        requireApprovable(draft);
        if (restates(draft) && rationale.isEmpty()) {
            throw new BadInput("Rationale: say why the announced rebalance is to be rescinded.");
        }
        return move(actor, draft, rationale, List.of());
    }

    /** Puts a new version in the place of one that was before the committee. Whoever could not vote then still cannot. */
    ProposalVersion moveAgain(ProposalVersion draft, Motion earlier) {
        List<String> barred = earlier.mover().equals(Actor.SYSTEM.name()) ? List.of() : List.of(earlier.mover());
        return obstacles(draft).isEmpty() ? move(Actor.SYSTEM, draft, earlier.rationale(), barred) : draft;
    }

    @Override
    public void carried(Motion motion) {
        store.lockSoon(Objects.requireNonNull(motion.index()));
        ProposalVersion version = movedBy(motion).orElseThrow();
        requireApprovable(version);
        Optional<ProposalVersion> replaced =
                store.standing(version.index(), version.dates().scheduled());
        replaced.ifPresent(old -> setAside(old, motion));
        String sentence =
                "Approved version %d of the %s: %s.".formatted(version.version(), version.title(), version.changes());
        ProposalVersion approved = store.move(
                Actor.SYSTEM,
                version,
                ProposalState.APPROVED,
                AuditEntry.of("proposal.approved", sentence)
                        .why("Motion " + motion.id() + ". " + motion.outcome())
                        .content("determination", version.determination())
                        .content("members", version.members())
                        .decision());
        logBonds(approved, LineFilter.Show.ADD, "addition");
        logBonds(approved, LineFilter.Show.DELETE, "deletion");
        logBonds(approved, LineFilter.Show.CHANGE, "par change");
        replaced.filter(old -> old.state().isPublic()).ifPresent(old -> announcer.restate(old, approved));
    }

    @Override
    public void lapsed(Motion motion) {
        if (motion.state() == Motion.State.SUPERSEDED) {
            return;
        }
        boolean failed = motion.state() == Motion.State.FAILED;
        movedBy(motion)
                .ifPresent(version -> store.move(
                        Actor.SYSTEM,
                        version,
                        failed ? ProposalState.REJECTED : ProposalState.DRAFT,
                        AuditEntry.of(
                                        failed ? "proposal.rejected" : "proposal.withdrawn",
                                        (failed
                                                        ? "The committee rejected version %d of the %s."
                                                        : "Version %d of the %s is a draft again.")
                                                .formatted(version.version(), version.title()))
                                .why(motion.outcome())));
    }

    @Override
    public @Nullable LocalDate dueDate(Motion motion) {
        return movedBy(motion).map(version -> version.dates().announcement()).orElse(null);
    }

    boolean restates(ProposalVersion version) {
        return version.state().isPending()
                && store.standing(version.index(), version.dates().scheduled())
                        .filter(standing -> standing.state().isPublic())
                        .isPresent();
    }

    private ProposalVersion move(Actor actor, ProposalVersion draft, String rationale, List<String> barred) {
        String title = "%s the %s (version %d)"
                .formatted(restates(draft) ? "Rescind and restate" : "Approve", draft.title(), draft.version());
        Set<String> silent = Recusals.after(motions, KIND, draft.subject());
        silent.addAll(barred);
        Motion motion = motions.make(
                actor,
                Matter.of(KIND, draft.subject(), title, draft.determination(), draft.page())
                        .about(draft.index())
                        .because(rationale)
                        .barring(silent));
        store.setMotion(draft.id(), motion.id());
        String sentence = "Put version %d of the %s to the committee.".formatted(draft.version(), draft.title());
        return store.move(
                actor,
                draft,
                ProposalState.UNDER_REVIEW,
                AuditEntry.of("proposal.submitted", sentence).content("determination", draft.determination()));
    }

    private void requireApprovable(ProposalVersion version) {
        if (rebalances.isStale(version)) {
            throw new Conflict("The data, rules or overrides have changed since this version was run, so nothing was"
                    + " recorded. Gavel is running it again: open it in a moment.");
        }
        List<String> obstacles = obstacles(version);
        if (!obstacles.isEmpty()) {
            throw new Conflict(String.join(" ", obstacles));
        }
    }

    private Optional<ProposalVersion> movedBy(Motion motion) {
        return store.inState(ProposalState.UNDER_REVIEW).stream()
                .filter(version -> Objects.equals(version.motionId(), motion.id()))
                .findFirst();
    }

    private void setAside(ProposalVersion old, Motion motion) {
        boolean announced = old.state().isPublic();
        String sentence = "%s version %d of the %s."
                .formatted(announced ? "Rescinded" : "Superseded", old.version(), old.title());
        store.move(
                Actor.SYSTEM,
                old,
                announced ? ProposalState.RESCINDED : ProposalState.SUPERSEDED,
                AuditEntry.of(announced ? "proposal.rescinded" : "proposal.superseded", sentence)
                        .why(("Motion " + motion.id() + " carried. " + motion.rationale()).strip()));
    }

    /** Puts the decision in the story of each bond that it moves. */
    private void logBonds(ProposalVersion version, LineFilter.Show action, String noun) {
        for (List<String> ids : Lists.partition(lines.ids(version.id(), LineFilter.of(action)), BONDS_TO_AN_ENTRY)) {
            String sentence =
                    "Approved %s in the %s.".formatted(ProposalVersion.counted(ids.size(), noun), version.title());
            store.log(
                    Actor.SYSTEM,
                    version,
                    AuditEntry.of("proposal." + noun.replace(' ', '_') + "s", sentence)
                            .bonds(ids));
        }
    }
}
