package dev.gavel.governance.committee;

import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.platform.Actor;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Keeps the rolls of open motions in step with the charters. A roll only ever grows here: if taking a member off a
 * committee shortened it, an administrator could carry a motion without a vote.
 */
@Component
class Rolls {
    private final MotionStore store;
    private final MotionLog log;
    private final AuditLog audit;

    Rolls(MotionStore store, MotionLog log, AuditLog audit) {
        this.store = store;
        this.log = log;
        this.audit = audit;
    }

    /** Adds the committee's members who may vote and are not on the roll, and says whether there were any. */
    boolean call(Motion motion, Committee committee) {
        boolean grew = false;
        for (Charter.Seat seat : committee.charter().members()) {
            grew |= !motion.bars(seat.account()) && store.enrol(motion.id(), seat);
        }
        return grew;
    }

    void follow(Actor actor, Remits remits) {
        for (Motion listed : store.open()) {
            Motion motion = store.locked(listed.id());
            if (motion.isOpen()) {
                follow(actor, motion, remits.deciding(motion.indices()).orElse(null));
            }
        }
    }

    private void follow(Actor actor, Motion motion, @Nullable Committee committee) {
        Long committeeId = committee == null ? null : committee.id();
        boolean referred = !Objects.equals(committeeId, motion.committeeId());
        if (referred) {
            store.refer(motion.id(), committeeId);
        }
        boolean grew = committee != null && call(motion, committee);
        if (referred) {
            String to = committee == null ? "No committee governs it now." : "It goes to " + committee.name() + ".";
            audit.record(
                    actor,
                    log.entry(motion.id(), "referred", "Started a new roll for").why(to));
        } else if (grew) {
            audit.record(actor, log.entry(motion.id(), "enrolled", "Added new members to the roll of"));
        }
    }
}
