package dev.gavel.governance.authoring;

import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.platform.IntegrityCheck;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Each version must put in force just the rulebooks, from just the days, that its audit entry names. */
@Component
class VersionIntegrity implements IntegrityCheck {
    private final RuleVersions versions;
    private final AuditTrail trail;

    VersionIntegrity(RuleVersions versions, AuditTrail trail) {
        this.versions = versions;
        this.trail = trail;
    }

    @Override
    public String subject() {
        return "Rulebook versions";
    }

    @Override
    public List<String> problems() {
        List<RuleVersion> all = versions.all();
        List<String> problems = new ArrayList<>();
        for (RuleVersion version : all) {
            JsonNode stored = JsonMapper.shared().valueToTree(versions.recorded(version));
            if (trail.about(version.page()).stream().noneMatch(entry -> stored.equals(entry.after()))) {
                problems.add("Version " + version.number() + " of the rulebook differs from its audit entry.");
            }
        }
        if (!trail.about(RuleVersion.pageOf(all.size() + 1)).isEmpty()) {
            problems.add("The audit log has a version of the rulebook that is no longer stored.");
        }
        return problems;
    }
}
