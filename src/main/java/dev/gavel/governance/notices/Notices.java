package dev.gavel.governance.notices;

import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.audit.Checkpoints;
import dev.gavel.governance.committee.Problems;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import java.time.Clock;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Publishes notices. Everyone who is signed in may read them. */
@Service
public class Notices {
    private final NoticeStore store;
    private final Outbox outbox;
    private final Checkpoints checkpoints;
    private final AuditLog audit;
    private final Clock clock;

    Notices(NoticeStore store, Outbox outbox, Checkpoints checkpoints, AuditLog audit, Clock clock) {
        this.store = store;
        this.outbox = outbox;
        this.checkpoints = checkpoints;
        this.audit = audit;
        this.clock = clock;
    }

    /**
     * Publishes in the caller's transaction; the caller has checked that the matter is approved. The notice's checkpoint
     * covers what that transaction has logged so far, and the log stays locked until it ends: publish last.
     */
    @Transactional
    public Notice publish(Actor actor, Announcement announcement) {
        Notice notice = store.insert(announcement, clock.instant(), checkpoints.sign());
        outbox.queue(notice);
        AuditEntry entry = AuditEntry.of("notice.published", "Announced \"" + notice.title() + "\".")
                .index(notice.indices().size() == 1 ? notice.indices().get(0) : null)
                .link(notice.page())
                .after(announcement);
        notice.files().forEach(file -> entry.content("file " + file.name(), file.hash()));
        audit.record(actor, entry);
        return notice;
    }

    public Notice byId(long id) {
        return store.byId(id);
    }

    /** Newest first. A notice that names no index concerns them all; blank arguments match everything. */
    public Paged<Notice> search(String index, String words, Paging paging) {
        Problems problems = new Problems();
        String code = problems.optionalLine("Index", index);
        String text = problems.optionalLine("Search", words);
        problems.raise();
        return store.search(code, text, paging);
    }
}
