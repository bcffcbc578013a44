package dev.gavel.governance.accounts;

import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.platform.IntegrityCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Nobody holds a role, or an account, that the log did not give them. */
@Component
class AccountCheck implements IntegrityCheck {
    private final Accounts accounts;
    private final AuditTrail trail;

    AccountCheck(Accounts accounts, AuditTrail trail) {
        this.accounts = accounts;
        this.trail = trail;
    }

    @Override
    public String subject() {
        return "Accounts and roles";
    }

    @Override
    public List<String> problems() {
        Map<String, Profile> logged = new TreeMap<>();
        trail.forEach("account", entry -> {
            if (entry.after() != null && entry.link() != null) {
                logged.put(
                        entry.link().substring("/accounts/".length()),
                        JsonMapper.shared().treeToValue(entry.after(), Profile.class));
            }
        });
        List<String> problems = new ArrayList<>();
        for (Account account : accounts.all()) {
            if (!Profile.of(account).equals(logged.remove(account.name()))) {
                problems.add("The account " + account.name() + " is not as the log last left it.");
            }
        }
        logged.keySet().forEach(name -> problems.add("The account " + name + " is missing."));
        return problems;
    }
}
