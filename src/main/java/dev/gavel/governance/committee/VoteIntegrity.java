package dev.gavel.governance.committee;

import dev.gavel.governance.platform.IntegrityCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Holds every motion, vote and charter against the last that the audit log said of it. */
@Component
class VoteIntegrity implements IntegrityCheck {
    private final JdbcClient jdbc;
    private final MotionStore store;
    private final MotionLog log;
    private final Committees committees;

    VoteIntegrity(JdbcClient jdbc, MotionStore store, MotionLog log, Committees committees) {
        this.jdbc = jdbc;
        this.store = store;
        this.log = log;
        this.committees = committees;
    }

    @Override
    public String subject() {
        return "Committees and votes";
    }

    @Override
    public List<String> problems() {
        Map<String, JsonNode> stored = new TreeMap<>();
        JsonMapper json = JsonMapper.shared();
        store.all().forEach(motion -> stored.put(motion.page(), json.valueToTree(log.standing(motion))));
        committees.remits().committees().forEach(each -> stored.put(each.page(), json.valueToTree(each.charter())));
        List<String> problems = new ArrayList<>();
        jdbc.sql("""
                        select distinct on (link) link, seq, line from audit_entry
                        where kind like 'motion.%' or kind like 'committee.%' order by link, seq desc""").query(row -> {
            String link = row.getString("link");
            JsonNode logged = json.readTree(row.getString("line")).path("after");
            JsonNode found = stored.remove(link);
            if (!logged.equals(found)) {
                problems.add(link + " is " + (found == null ? "missing" : "stored as " + found) + ", but audit entry "
                        + row.getLong("seq") + " left it as " + logged + ".");
            }
        });
        stored.keySet().forEach(link -> problems.add(link + " is stored, but the audit log has no entry for it."));
        return problems;
    }
}
