package dev.gavel.governance.notices;

import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.platform.IntegrityCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Holds each notice against the audit entry that published it. */
@Component
class NoticeIntegrity implements IntegrityCheck {
    private final NoticeStore store;
    private final AuditTrail trail;

    NoticeIntegrity(NoticeStore store, AuditTrail trail) {
        this.store = store;
        this.trail = trail;
    }

    @Override
    public String subject() {
        return "Announcements";
    }

    @Override
    public List<String> problems() {
        Map<String, JsonNode> stored = new TreeMap<>();
        store.all()
                .forEach(notice -> stored.put(notice.page(), JsonMapper.shared().valueToTree(notice.announcement())));
        List<String> problems = new ArrayList<>();
        trail.forEach("notice.published", entry -> {
            if (!Objects.equals(stored.remove(String.valueOf(entry.link())), entry.after())) {
                problems.add(entry.link() + " is missing, or is not what audit entry " + entry.seq() + " published.");
            }
        });
        stored.keySet().forEach(page -> problems.add(page + " is stored, but the audit log has no entry for it."));
        return problems;
    }
}
