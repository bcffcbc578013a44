package dev.gavel.governance.authoring;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.calculation.Levels;
import dev.gavel.engine.drafting.RulebookCheck;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.Role;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Adds an index without a vote, so it must leave every other index as it is. A bond index needs one to go live. */
@Service
public class NewIndices {
    private static final int MOST_CHARACTERS = 1_000_000;

    private final RuleVersions versions;
    private final Rulebooks rulebooks;

    NewIndices(RuleVersions versions, Rulebooks rulebooks) {
        this.versions = versions;
        this.rulebooks = rulebooks;
    }

    @Transactional
    public IndexDefinition add(Actor actor, String yaml) {
        return add(actor, "The definition", yaml);
    }

    /** The same definition again changes nothing. The file's name is only for errors. */
    @Transactional
    public IndexDefinition add(Actor actor, String fileName, String yaml) {
        actor.require(Role.ANALYST, Role.AUTHOR);
        if (yaml.length() > MOST_CHARACTERS) {
            throw new BadInput(fileName + " is larger than the limit of 1 MB");
        }
        IndexDefinition index = IndexDefinition.parse(fileName, yaml);
        String path = Rulebook.pathOf(index.code());
        versions.lock();
        Rulebook rules = rulebooks.today();
        if (!yaml.equals(rules.files().get(path))) {
            requireNew(index.code());
            RulebookCheck.requireUsable(rules, index);
            requireUnused(index.code());
            String title = "Added the index " + index.code();
            versions.enact(
                    actor,
                    new Amendment(title, "", actor.name(), "/rules", RuleVersion.ALWAYS, Map.of(path, yaml), Set.of()),
                    AuditEntry.of("index.added", title + ".").index(index.code()));
        }
        return rulebooks.index(index.code());
    }

    /** An index of that code would take the place of the imported series that another is built on. */
    private void requireUnused(String code) {
        Stream.of(rulebooks.today(), rulebooks.latest())
                .flatMap(rules -> rules.indices().stream())
                .filter(other -> Levels.underlyings(other).contains(code))
                .findFirst()
                .ifPresent(other -> {
                    throw new Conflict("%s is built on the series %s. To put an index in its place, start a draft."
                            .formatted(other.code(), code));
                });
    }

    private void requireNew(String code) {
        String path = Rulebook.pathOf(code);
        boolean known = versions.all().stream()
                        .flatMap(version -> version.files().stream())
                        .anyMatch(path::equalsIgnoreCase)
                || rulebooks.latest().findIndex(code).isPresent();
        if (known) {
            throw new Conflict(
                    "The code %s is taken. To change that index, a rule author starts a draft for the committee."
                            .formatted(code));
        }
    }
}
