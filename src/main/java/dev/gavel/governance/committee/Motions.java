package dev.gavel.governance.committee;

import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Refused;
import dev.gavel.governance.platform.Role;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Puts matters to their committees, and shows them to those who may know. Votes go through {@link Voting}. */
@Service
@Transactional
public class Motions {
    private final MotionStore store;
    private final MotionKinds kinds;
    private final MotionLog log;
    private final Committees committees;
    private final Rolls rolls;
    private final VotingRules rules;
    private final People people;
    private final AuditLog audit;

    Motions(
            MotionStore store,
            MotionKinds kinds,
            MotionLog log,
            Committees committees,
            Rolls rolls,
            VotingRules rules,
            People people,
            AuditLog audit) {
        this.store = store;
        this.kinds = kinds;
        this.log = log;
        this.committees = committees;
        this.rolls = rolls;
        this.rules = rules;
        this.people = people;
        this.audit = audit;
    }

    /**
     * Makes a motion; the caller has checked that the actor may. If the subject has an open motion on the same content,
     * that one is returned; one on other content is superseded. With no committee to decide it, the motion waits for one.
     */
    public Motion make(Actor actor, Matter matter) {
        MotionKind kind = kinds.byCode(matter.kind());
        Optional<Committee> committee = committees.held().deciding(matter.indices());
        Optional<Motion> open = store.lockedOpen(kind.code(), matter.subject());
        if (open.isPresent() && open.get().contentHash().equals(matter.contentHash())) {
            return open.get();
        }
        supersede(actor, matter.kind(), matter.subject(), "The content changed, and a new motion took its place.");
        Motion motion = store.byId(
                store.insert(matter, actor.name(), committee.map(Committee::id).orElse(null)));
        committee.ifPresent(deciding -> rolls.call(motion, deciding));
        audit.record(actor, log.entry(motion.id(), "made", "Made").why(matter.rationale()));
        return motion;
    }

    /** Voids the subject's open motion and its votes, if it has one, because what was being voted on has changed. */
    public void supersede(Actor actor, String kind, String subject, String why) {
        store.lockedOpen(kind, subject).ifPresent(motion -> {
            Motion closed = store.close(motion.id(), Motion.State.SUPERSEDED, why);
            audit.record(
                    actor,
                    log.entry(motion.id(), "superseded", "Voided the votes on").why(why));
            kinds.byCode(kind).lapsed(closed);
        });
    }

    /** Takes an open motion back. Its mover may, and the committee's chair. */
    public Motion withdraw(Actor actor, long id, @Nullable String why) {
        Motion motion = store.locked(id);
        Remits remits = committees.remits();
        requireSight(actor, motion, remits);
        if (!mayWithdraw(actor, motion, remits)) {
            throw new Refused("Only the mover or the committee's chair may withdraw a motion.");
        }
        if (motion.state() == Motion.State.WITHDRAWN) {
            return motion;
        }
        requireOpen(motion);
        String reason = Problems.requireText("Reason", why);
        Motion closed = store.close(id, Motion.State.WITHDRAWN, "Withdrawn by " + actor.name() + ": " + reason);
        audit.record(actor, log.entry(id, "withdrawn", "Withdrew").why(reason));
        kinds.byCode(motion.kind()).lapsed(closed);
        return closed;
    }

    /** A motion, with no check of who asks. */
    public Motion byId(long id) {
        return store.byId(id);
    }

    /** The subject's newest motion, with no check of who asks. */
    public Optional<Motion> latest(String kind, String subject) {
        return store.about(kind, subject).stream().findFirst();
    }

    /** An index's motions, newest first, with no check of who asks. */
    public List<Motion> concerning(String index) {
        return store.concerning(index);
    }

    /** A motion's roll, with no check of who asks. */
    public List<Ballot> roll(long id) {
        return store.roll(id);
    }

    /** Even once a result is announced, the votes on it stay with the committee. */
    public boolean maySee(Actor actor, long id) {
        return find(actor, id).isPresent();
    }

    /** The motion, if there is one and the actor may see it. */
    public Optional<Motion> find(Actor actor, long id) {
        return store.find(id).filter(sight(actor));
    }

    /** {@link #maySee} for many motions. */
    public Predicate<Motion> sight(Actor actor) {
        return sight(actor, committees.remits());
    }

    /** What the {@code committee/fragments :: motion} fragment shows. */
    public MotionView view(Actor actor, long id) {
        Motion motion = store.byId(id);
        Remits remits = committees.remits();
        requireSight(actor, motion, remits);
        return view(actor, motion, remits);
    }

    /** {@link #view} for the page of a motion's subject, which more people may see than the motion. */
    public Optional<MotionView> findView(Actor actor, long id) {
        return find(actor, id).map(motion -> view(actor, motion, committees.remits()));
    }

    /** Open motions first, and the newest first among them. */
    public Paged<MotionView> search(Actor actor, MotionFilter filter, Paging paging) {
        Remits remits = committees.remits();
        List<Motion> found = store.all().stream()
                .filter(filter::matches)
                .filter(sight(actor, remits))
                .toList();
        return paging.slice(found).map(motion -> view(actor, motion, remits));
    }

    /** The open motions on which the actor has yet to vote, oldest first. */
    List<Motion> awaiting(Actor actor) {
        Remits remits = committees.remits();
        return store.awaiting(actor.name()).stream()
                .filter(motion -> remits.byId(motion.committeeId())
                        .filter(committee -> committee.hasMember(actor))
                        .isPresent())
                .toList();
    }

    @Nullable
    LocalDate dueDate(Motion motion) {
        return kinds.byCode(motion.kind()).dueDate(motion);
    }

    void requireSight(Actor actor, Motion motion, Remits remits) {
        if (!sight(actor, remits).test(motion)) {
            throw MotionStore.unknown(motion.id());
        }
    }

    static void requireOpen(Motion motion) {
        if (!motion.isOpen()) {
            throw new Conflict("Motion " + motion.id() + " is closed ("
                    + motion.state().label().toLowerCase(Locale.ROOT) + "), so nothing was recorded. "
                    + motion.outcome());
        }
    }

    private Predicate<Motion> sight(Actor actor, Remits remits) {
        Set<String> observed = kinds.observedBy(actor);
        return motion -> actor.has(Role.COMPLIANCE)
                || motion.mover().equals(actor.name())
                || observed.contains(motion.kind())
                || remits.byId(motion.committeeId())
                        .filter(committee -> committee.confidesIn(actor))
                        .isPresent()
                || (!motion.indices().isEmpty()
                        && motion.indices().stream().allMatch(index -> remits.maySee(actor, index)));
    }

    private static boolean mayWithdraw(Actor actor, Motion motion, Remits remits) {
        return actor.isSystem()
                || motion.mover().equals(actor.name())
                || remits.byId(motion.committeeId())
                        .filter(committee -> committee.isChairedBy(actor))
                        .isPresent();
    }

    private MotionView view(Actor actor, Motion motion, Remits remits) {
        Committee committee = remits.byId(motion.committeeId()).orElse(null);
        List<Ballot> roll = store.roll(motion.id());
        Tally tally = Tally.of(roll);
        return new MotionView(
                motion,
                kinds.byCode(motion.kind()).label(),
                committee == null ? null : committee.name(),
                roll,
                tally,
                standing(motion, committee, tally),
                motion.isOpen() ? options(actor, motion, roll, remits) : MotionView.Options.NONE);
    }

    private String standing(Motion motion, @Nullable Committee committee, Tally tally) {
        if (!motion.isOpen()) {
            return motion.outcome();
        }
        if (committee != null) {
            return rules.prospect(motion.kind(), tally);
        }
        return motion.index() == null
                ? "This waits for a general committee, which an administrator names under Committees."
                : "This waits until an administrator gives " + motion.index() + " a committee.";
    }

    private MotionView.Options options(Actor actor, Motion motion, List<Ballot> roll, Remits remits) {
        Optional<Committee> committee = remits.byId(motion.committeeId());
        boolean seated = committee.filter(each -> each.hasMember(actor)).isPresent();
        Optional<Ballot> own = roll.stream()
                .filter(ballot -> seated && ballot.member().equals(actor.name()))
                .findFirst();
        List<String> departed = committee
                .filter(each -> each.isChairedBy(actor))
                .map(each -> people.departed(each, roll))
                .orElse(List.of());
        return new MotionView.Options(
                own.filter(ballot -> ballot.choice() == null).isPresent(),
                own.filter(ballot -> ballot.choice() != Ballot.Choice.RECUSED).isPresent(),
                mayWithdraw(actor, motion, remits),
                departed);
    }
}
