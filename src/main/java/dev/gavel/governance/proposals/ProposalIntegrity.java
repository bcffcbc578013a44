package dev.gavel.governance.proposals;

import dev.gavel.governance.platform.IntegrityCheck;
import dev.gavel.governance.proposals.lines.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Compares proposals, their approved constituents and overrides with what the audit log last said of each. */
@Component
class ProposalIntegrity implements IntegrityCheck {
    private final ProposalStore proposals;
    private final OverrideStore overrides;
    private final Lines lines;
    private final JdbcClient jdbc;
    private final JsonMapper json;

    ProposalIntegrity(ProposalStore proposals, OverrideStore overrides, Lines lines, JdbcClient jdbc, JsonMapper json) {
        this.proposals = proposals;
        this.overrides = overrides;
        this.lines = lines;
        this.jdbc = jdbc;
        this.json = json;
    }

    @Override
    public String subject() {
        return "Proposals and overrides";
    }

    @Override
    public List<String> problems() {
        List<String> problems = new ArrayList<>();
        Map<String, Object> stored = new TreeMap<>();
        overrides.all().forEach(override -> stored.put(override.page(), OverrideStore.Logged.of(override)));
        for (ProposalVersion version : proposals.all()) {
            stored.put(version.page(), ProposalStore.Logged.of(version));
            if (version.state().isStanding()
                    && !holdings(version).equals(version.digests().holdings())) {
                problems.add(version.page() + " has other constituents, par or weights than were approved.");
            }
        }
        jdbc.sql("""
                        select distinct on (link) link, seq, line from audit_entry
                        where kind like 'proposal.%' or kind like 'override.%' order by link, seq desc""").query(row -> {
            String link = row.getString("link");
            Object found = stored.remove(link);
            if (found == null
                    || !json.readTree(row.getString("line")).path("after").equals(json.valueToTree(found))) {
                problems.add(link + " is not as audit entry " + row.getLong("seq") + " left it.");
            }
        });
        stored.keySet().forEach(link -> problems.add(link + " is stored, but the audit log has no entry for it."));
        return problems;
    }

    private String holdings(ProposalVersion version) {
        Digests.Constituents constituents = new Digests.Constituents(version.dates());
        lines.forEach(version.id(), constituents);
        return constituents.holdings();
    }
}
