package dev.gavel.governance.publishing;

import dev.gavel.engine.calculation.IndexFile;
import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.IntegrityCheck;
import dev.gavel.governance.publishing.Press.Logged;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Every edition has the level and the files that the audit log recorded, and the other levels of its index file. None has gone. */
@Component
class PublicationCheck implements IntegrityCheck {
    private final JdbcClient jdbc;
    private final AuditTrail trail;
    private final ContentStore content;

    PublicationCheck(JdbcClient jdbc, AuditTrail trail, ContentStore content) {
        this.jdbc = jdbc;
        this.trail = trail;
        this.content = content;
    }

    @Override
    public String subject() {
        return "Published levels";
    }

    @Override
    public List<String> problems() {
        Map<String, Logged> logged = new HashMap<>();
        for (String kind : List.of(Press.PUBLISHED, Press.RESTATED)) {
            trail.forEach(kind, entry -> {
                for (Logged day : JsonMapper.shared().convertValue(entry.after(), Logged[].class)) {
                    logged.put(name(String.valueOf(entry.index()), day), day);
                }
            });
        }
        List<String> problems = new ArrayList<>();
        jdbc.sql("select * from publication order by id").query(row -> {
            Edition edition = Editions.edition(row, 0);
            Logged stored = Logged.of(edition);
            if (!stored.equals(logged.remove(name(edition.index(), stored)))) {
                problems.add(name(edition.index(), stored) + " is not as the audit log has it.");
            } else if (!IndexFile.lists(content.bytes(edition.indexFile()), edition.levels())) {
                problems.add(name(edition.index(), stored) + " has levels that are not those of its index file.");
            }
        });
        logged.keySet().stream()
                .sorted()
                .forEach(name -> problems.add(name + " is in the audit log, but is no longer stored."));
        return problems;
    }

    private static String name(String index, Logged day) {
        return "Version " + day.version() + " of " + index + " for " + day.day();
    }
}
