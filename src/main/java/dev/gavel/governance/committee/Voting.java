package dev.gavel.governance.committee;

import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.Refused;
import dev.gavel.governance.platform.Role;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Takes votes and recusals, and decides a motion as soon as the voting table says that it is settled. */
@Service
@Transactional
public class Voting {
    private final Motions motions;
    private final MotionStore store;
    private final MotionKinds kinds;
    private final MotionLog log;
    private final Committees committees;
    private final VotingRules rules;
    private final People people;
    private final AuditLog audit;

    Voting(
            Motions motions,
            MotionStore store,
            MotionKinds kinds,
            MotionLog log,
            Committees committees,
            VotingRules rules,
            People people,
            AuditLog audit) {
        this.motions = motions;
        this.store = store;
        this.kinds = kinds;
        this.log = log;
        this.committees = committees;
        this.rules = rules;
        this.people = people;
        this.audit = audit;
    }

    /**
     * Casts a vote, which is final. Sending the same vote again changes nothing.
     *
     * @param contentHash what the member was shown
     */
    public Motion vote(Actor actor, long id, String contentHash, boolean inFavour, @Nullable String note) {
        Motion motion = store.locked(id);
        Ballot ballot = ballotOf(actor, motion);
        if (!motion.contentHash().equals(contentHash)) {
            throw new Conflict("Motion " + id + " is about other content than you voted on. Open it again.");
        }
        Ballot.Choice choice = inFavour ? Ballot.Choice.FOR : Ballot.Choice.AGAINST;
        if (ballot.choice() == choice && motion.state() != Motion.State.SUPERSEDED) {
            return motion;
        }
        Motions.requireOpen(motion);
        if (ballot.choice() != null) {
            throw new Conflict("You have answered motion " + id + " already: " + ballot.label() + ". That is final.");
        }
        Problems problems = new Problems();
        String reason = problems.optionalText("Reason", note);
        problems.raise();
        store.cast(id, actor.name(), choice, reason);
        audit.record(
                actor,
                log.entry(id, "voted", inFavour ? "Voted for" : "Voted against")
                        .why(reason)
                        .as(Role.MEMBER));
        return count(motion);
    }

    /** Declares a conflict of interest. It also takes back a vote that the member has cast. */
    public Motion recuse(Actor actor, long id, @Nullable String conflict) {
        Motion motion = store.locked(id);
        if (ballotOf(actor, motion).choice() == Ballot.Choice.RECUSED) {
            return motion;
        }
        Motions.requireOpen(motion);
        String reason = Problems.requireText("Reason", conflict);
        store.cast(id, actor.name(), Ballot.Choice.RECUSED, reason);
        audit.record(
                actor,
                log.entry(id, "recused", "Declared a conflict and stepped aside from")
                        .why(reason)
                        .as(Role.MEMBER));
        return count(motion);
    }

    /** Lets the chair stop waiting for someone who has left the committee or lost the right to vote. */
    public Motion excuse(Actor actor, long id, String member) {
        Motion motion = store.locked(id);
        Committee committee = committeeOf(actor, motion);
        if (!committee.isChairedBy(actor)) {
            throw new Refused("Only the committee's chair may excuse a member.");
        }
        Motions.requireOpen(motion);
        if (!people.departed(committee, store.roll(id)).contains(member)) {
            throw new Conflict("Only a member who has not voted, and no longer can, may be excused.");
        }
        store.cast(id, member, Ballot.Choice.RECUSED, "Can no longer vote; excused by " + actor.name() + ".");
        audit.record(
                actor, log.entry(id, "excused", "Excused " + member + " from").as(Role.CHAIR));
        return count(motion);
    }

    private Committee committeeOf(Actor actor, Motion motion) {
        Remits remits = committees.remits();
        motions.requireSight(actor, motion, remits);
        return remits.byId(motion.committeeId())
                .orElseThrow(() -> new Conflict("No committee governs motion " + motion.id() + " yet."));
    }

    private Ballot ballotOf(Actor actor, Motion motion) {
        Committee committee = committeeOf(actor, motion);
        if (motion.bars(actor.name())) {
            throw new Refused("Whoever made a motion, or had a hand in its content, does not vote on it.");
        }
        return store.roll(motion.id()).stream()
                .filter(ballot -> ballot.member().equals(actor.name()) && committee.hasMember(actor))
                .findFirst()
                .orElseThrow(() -> new Refused("Only members of " + committee.name() + " vote on this motion."));
    }

    private Motion count(Motion motion) {
        Tally tally = Tally.of(store.roll(motion.id()));
        VotingRules.Verdict verdict = rules.verdict(motion.kind(), tally);
        if (verdict.state() == Motion.State.OPEN) {
            return motion;
        }
        Motion decided = store.close(motion.id(), verdict.state(), verdict.sentence());
        String step = verdict.state().name().toLowerCase(Locale.ROOT);
        audit.record(
                Actor.SYSTEM,
                log.entry(motion.id(), step, decided.isCarried() ? "The committee carried" : "The committee rejected")
                        .why(verdict.sentence() + " Clause: " + verdict.clause())
                        .content("rulebook", verdict.rulebook())
                        .decision());
        MotionKind kind = kinds.byCode(motion.kind());
        if (decided.isCarried()) {
            kind.carried(decided);
        } else {
            kind.lapsed(decided);
        }
        return decided;
    }
}
