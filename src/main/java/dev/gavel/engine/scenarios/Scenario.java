package dev.gavel.engine.scenarios;

import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.Step;
import dev.gavel.engine.rulebook.YamlFields;
import java.util.ArrayList;
import java.util.List;

/** Some facts, and what the rules should make of them. */
public sealed interface Scenario permits BondScenario, TableScenario {
    /** Where it is written, and what it is about. */
    record Heading(String file, String title, String clause) {}

    /**
     * How a run went.
     *
     * @param failures each way in which the outcome differed; empty if it passed
     * @param steps the rows and rules behind the outcome
     */
    record Result(Heading heading, List<String> failures, List<Step> steps) {
        public boolean passed() {
            return failures.isEmpty();
        }
    }

    Heading heading();

    Result run(Rulebook rulebook);

    static boolean isScenarioFile(String path) {
        return path.contains("scenarios/") && (path.endsWith(".yaml") || path.endsWith(".yml"));
    }

    /** Throws {@link BadInput} with every problem in the file. */
    static List<Scenario> parse(String file, String text) {
        YamlFields yaml = YamlFields.parse(file, text);
        BondScenario.Usual usual = BondScenario.Usual.read(yaml.section("usual"));
        List<Scenario> scenarios = new ArrayList<>();
        for (YamlFields each : yaml.sections("scenarios")) {
            Heading heading = new Heading(file, each.text("title"), each.text("clause"));
            each.require("expect");
            scenarios.add(
                    each.has("table") ? TableScenario.read(heading, each) : BondScenario.read(heading, usual, each));
        }
        yaml.finish();
        return scenarios;
    }
}
