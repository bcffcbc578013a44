package dev.gavel.governance.proposals;

import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.committee.MotionKind;
import dev.gavel.governance.notices.Announcement;
import dev.gavel.governance.notices.Notices;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Gives effect to the committee's answer on an override, or on ending one. */
@Component
class OverrideMotions implements MotionKind {
    static final String KIND = "override";
    static final String ENDING = "/end";

    private final OverrideStore store;
    private final ProposalStore proposals;
    private final OverrideEffects effects;
    private final Notices notices;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    OverrideMotions(
            OverrideStore store,
            ProposalStore proposals,
            OverrideEffects effects,
            Notices notices,
            ApplicationEventPublisher events,
            Clock clock) {
        this.store = store;
        this.proposals = proposals;
        this.effects = effects;
        this.notices = notices;
        this.events = events;
        this.clock = clock;
    }

    @Override
    public String code() {
        return KIND;
    }

    @Override
    public String label() {
        return "Override";
    }

    @Override
    public void carried(Motion motion) {
        IndexOverride override = movedBy(motion);
        OverrideTerms terms = override.terms();
        boolean ending = motion.subject().endsWith(ENDING);
        (ending ? whyNotEnded(override) : whyTooLate(terms)).ifPresent(obstacle -> {
            throw new Conflict(obstacle + " The motion can only be withdrawn or rejected.");
        });
        if (!ending && effects.isStale(override)) {
            throw new Conflict(
                    "The inputs have changed since this override's effect was worked out, so nothing was recorded. Open it again in a moment.");
        }
        String what = "Override %d %s: %s".formatted(override.id(), ending ? "was ended" : "carried", terms.title());
        store.setState(override.id(), ending ? IndexOverride.State.ENDED : IndexOverride.State.CARRIED);
        AuditEntry entry = AuditEntry.of(ending ? "override.ended" : "override.carried", what + ".")
                .why(ending ? motion.rationale() : terms.ground().title() + ". " + terms.rationale())
                .before(Optional.ofNullable(override.effect())
                        .filter(effect -> !ending)
                        .orElse(null))
                .register(terms.basis())
                .decision();
        store.pinned(terms.index()).forEach(file -> entry.content("overrides", file.hash()));
        store.log(Actor.SYSTEM, override.id(), entry);
        events.publishEvent(new OverridesChanged(terms.index(), what));
        if (terms.needsNotice()) {
            String body = "The index committee has %s: %s."
                    .formatted(ending ? "cancelled its decision" : "decided", terms.title());
            notices.publish(
                    Actor.SYSTEM,
                    Announcement.of("index change", (ending ? "Cancelled: " : "") + terms.title(), body)
                            .about(terms.index())
                            .effective(
                                    terms.kind() == OverrideKind.REMOVE_NOW
                                            ? terms.from()
                                            : LocalDate.parse(terms.value())));
        }
    }

    @Override
    public void lapsed(Motion motion) {
        if (!motion.subject().endsWith(ENDING) && motion.state() != Motion.State.SUPERSEDED) {
            long id = movedBy(motion).id();
            boolean failed = motion.state() == Motion.State.FAILED;
            String word = failed ? "rejected" : "withdrawn";
            store.setState(id, failed ? IndexOverride.State.REJECTED : IndexOverride.State.WITHDRAWN);
            store.log(
                    Actor.SYSTEM,
                    id,
                    AuditEntry.of("override." + word, "Override " + id + " was " + word + ".")
                            .why(motion.outcome()));
        }
    }

    @Override
    public @Nullable LocalDate dueDate(Motion motion) {
        IndexOverride override = movedBy(motion);
        if (motion.subject().endsWith(ENDING) || override.effect() == null) {
            return null;
        }
        return override.terms().needsNotice()
                ? override.terms().from()
                : override.effect().rebalance();
    }

    /** Published levels are never changed by a decision that is dated back. */
    Optional<String> whyTooLate(OverrideTerms terms) {
        if (terms.kind() == OverrideKind.REMOVE_NOW && terms.from().isBefore(LocalDate.now(clock))) {
            return Optional.of("First day: a removal between rebalances cannot be dated back.");
        }
        if (terms.kind() == OverrideKind.MOVE_REBALANCE
                && LocalDate.parse(terms.value()).isBefore(LocalDate.now(clock))) {
            return Optional.of("New date: a rebalance cannot be moved into the past.");
        }
        if (!terms.needsNotice()
                && terms.kind() != OverrideKind.SET_PRICE
                && proposals.standing(terms.index()).stream()
                        .anyMatch(version -> version.state() == ProposalState.EFFECTIVE
                                && terms.until().isBefore(version.dates().next()))) {
            return Optional.of("Expiry: every rebalance until then has taken effect, so this would change nothing.");
        }
        if (terms.kind() == OverrideKind.MOVE_REBALANCE
                && proposals
                        .standing(terms.index(), LocalDate.parse(terms.subject()))
                        .filter(version -> version.state() == ProposalState.EFFECTIVE)
                        .isPresent()) {
            return Optional.of("Scheduled date: that rebalance has taken effect.");
        }
        return Optional.empty();
    }

    Optional<String> whyNotEnded(IndexOverride override) {
        LocalDate today = LocalDate.now(clock);
        if (override.state() != IndexOverride.State.CARRIED
                || today.isAfter(override.terms().until())) {
            return Optional.of("Only an override that has carried, and has not expired, can be ended.");
        }
        return override.terms().needsNotice() && today.isAfter(override.terms().from())
                ? Optional.of("This override has been acted on, and cannot be undone.")
                : Optional.empty();
    }

    private IndexOverride movedBy(Motion motion) {
        return store.find(Long.parseLong(motion.subject().replace(ENDING, ""))).orElseThrow();
    }
}
