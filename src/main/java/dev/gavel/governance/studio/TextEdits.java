package dev.gavel.governance.studio;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.drafting.FileType;
import dev.gavel.engine.drafting.RulebookCheck;
import dev.gavel.engine.drafting.ScenarioText;
import dev.gavel.engine.review.Basis;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.RuleError;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.scenarios.Scenario;
import dev.gavel.engine.scenarios.ScenarioWriter;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Changes to a draft's index definitions and scenarios. Nothing here, or anywhere in the service, writes DRL. */
@Service
public class TextEdits {
    private static final int MOST_CHARACTERS = 2_000_000;

    private final Drafts drafts;
    private final Universes universes;

    TextEdits(Drafts drafts, Universes universes) {
        this.drafts = drafts;
        this.universes = universes;
    }

    /** Replaces or adds a definition or a file of scenarios. {@code seen} is empty for a new file. */
    public Workspace save(Actor actor, long id, String path, @Nullable String typed, String seen) {
        boolean index = FileType.of(path) == FileType.INDEX;
        RuleFiles.requireName(
                path,
                index ? FileType.INDEX : FileType.SCENARIOS,
                "like indices/CODE.yaml or my-method/scenarios/name.yaml");
        String text = Typed.required("Text", typed, MOST_CHARACTERS) + "\n";
        return drafts.edit(actor, id, "Edited " + path + ".", rules -> {
            RuleFiles.requireUnchanged(rules, path, seen);
            Rulebook edited = rules.with(path, text);
            if (index) {
                requireDefinition(edited, path, text);
            } else {
                Scenario.parse(path, text);
            }
            return edited;
        });
    }

    /** Replaces the one scenario whose text has the fingerprint. Empty text deletes it; no fingerprint adds one. */
    public Workspace saveScenario(Actor actor, long id, String path, @Nullable String typed, String seen) {
        RuleFiles.requireName(path, FileType.SCENARIOS, "like my-method/scenarios/name.yaml");
        String scenario = Typed.optional("Scenario", typed, MOST_CHARACTERS);
        return drafts.edit(actor, id, "Edited a scenario in " + path + ".", rules -> {
            ScenarioText file = ScenarioText.of(rules.files().getOrDefault(path, ScenarioText.EMPTY));
            int at = file.scenarios().stream()
                    .map(RuleFiles::fingerprint)
                    .toList()
                    .indexOf(seen);
            if (at < 0 && !seen.isEmpty()) {
                throw new Conflict("That scenario has changed since you opened it, so nothing was saved.");
            }
            String text = file.with(at, scenario);
            Scenario.parse(path, text);
            return rules.with(path, text);
        });
    }

    /** Writes down a bond as it stands for the index's next rebalance, with the verdict that the draft gives it. */
    @Transactional
    public String addBond(Actor actor, long id, @Nullable String index, @Nullable String bond) {
        actor.require(Role.AUTHOR);
        Rulebook rules = drafts.open(id).rules();
        IndexDefinition definition = rules.index(Typed.required("Index", index, Typed.LINE));
        Basis basis = universes.byRulesAlone(rules, definition);
        String written = ScenarioWriter.of(
                rules, definition, basis.market(), basis.dates(), Typed.required("Bond", bond, Typed.LINE));
        String path = definition.methodology() + "/scenarios/real-bonds.yaml";
        saveScenario(actor, id, path, ScenarioText.of(written).scenarios().get(0), "");
        return path;
    }

    private static void requireDefinition(Rulebook rules, String path, String text) {
        IndexDefinition index = IndexDefinition.parse(path, text);
        if (!Rulebook.pathOf(index.code()).equals(path)) {
            throw new BadInput(
                    "Code is %s, which does not belong in %s. An index keeps its code.".formatted(index.code(), path));
        }
        if (rules.indices().stream()
                        .filter(each -> each.code().equalsIgnoreCase(index.code()))
                        .count()
                > 1) {
            throw new Conflict("Code " + index.code() + " is taken.");
        }
        try {
            RulebookCheck.requireUsable(rules, index);
        } catch (RuleError expected) {
            // A table is at fault, not the definition. The draft's checks say which.
        }
    }
}
