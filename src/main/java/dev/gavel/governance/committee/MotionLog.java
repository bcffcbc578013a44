package dev.gavel.governance.committee;

import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.platform.ContentStore;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.springframework.stereotype.Component;

/** Describes each step of a motion for the audit log. Every entry holds the whole roll, as it then stood. */
@Component
class MotionLog {
    private final MotionStore store;
    private final ContentStore contents;

    MotionLog(MotionStore store, ContentStore contents) {
        this.store = store;
        this.contents = contents;
    }

    record Standing(
            String kind,
            String subject,
            String contentHash,
            String mover,
            Motion.State state,
            Map<String, String> votes) {}

    /** Call it after the change. The sentence is the opening words followed by the motion's number and title. */
    AuditEntry entry(long id, String step, String opening) {
        Motion motion = store.byId(id);
        AuditEntry entry = AuditEntry.of("motion." + step, opening + " motion " + id + ", \"" + motion.title() + "\".")
                .index(motion.index())
                .link(motion.page())
                .after(standing(motion));
        return contents.contains(motion.contentHash()) ? entry.content("matter", motion.contentHash()) : entry;
    }

    Standing standing(Motion motion) {
        Map<String, String> votes = new TreeMap<>();
        for (Ballot ballot : store.roll(motion.id())) {
            votes.put(ballot.member(), Objects.toString(ballot.choice(), "AWAITED"));
        }
        return new Standing(
                motion.kind(), motion.subject(), motion.contentHash(), motion.mover(), motion.state(), votes);
    }
}
