package dev.gavel.governance.authoring;

import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.platform.Actor;
import java.util.Set;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Makes the built-in rulebook version 1 of a new installation, before any request is served. */
@Component
class FirstRulebook implements SmartInitializingSingleton {
    private final RuleVersions versions;
    private final TransactionTemplate transaction;

    FirstRulebook(RuleVersions versions, TransactionTemplate transaction) {
        this.versions = versions;
        this.transaction = transaction;
    }

    @Override
    public void afterSingletonsInstantiated() {
        transaction.executeWithoutResult(status -> {
            versions.lock();
            if (versions.all().isEmpty()) {
                Amendment builtIn = new Amendment(
                        "The built-in rulebook",
                        "",
                        Actor.SYSTEM.name(),
                        "/rules",
                        RuleVersion.ALWAYS,
                        Rulebook.builtIn().files(),
                        Set.of());
                versions.enact(
                        Actor.SYSTEM, builtIn, AuditEntry.of("rulebook.installed", "Installed the built-in rulebook."));
            }
        });
    }
}
