package dev.gavel.engine.scenarios;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.Evaluation;
import dev.gavel.engine.rulebook.Model;
import dev.gavel.engine.rulebook.Outcome;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.Values;
import dev.gavel.engine.rulebook.YamlFields;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts facts to one table, and checks some of its outputs. */
record TableScenario(
        Heading heading, String file, String table, Map<String, String> facts, Map<String, String> expected)
        implements Scenario {

    static TableScenario read(Heading heading, YamlFields yaml) {
        YamlFields expect = yaml.section("expect");
        if (expect.keys().isEmpty()) {
            yaml.problem("expect", "must name at least one output");
        }
        return new TableScenario(
                heading,
                yaml.text("file"),
                yaml.text("table"),
                yaml.section("facts").texts(),
                expect.texts());
    }

    @Override
    public Result run(Rulebook rulebook) {
        Model model = rulebook.model(file);
        Map<String, @Nullable Object> typed = new HashMap<>();
        facts.forEach((name, text) -> typed.put(name, typed(name, text, model)));
        Evaluation evaluation = model.about("", typed::get);
        Outcome outcome = evaluation.outcome(table);
        List<String> failures = new ArrayList<>();
        expected.forEach((output, wanted) -> {
            String found = outcome.hits().stream()
                    .map(hit -> hit.outputs().get(output))
                    .map(value -> value instanceof String text ? text : Values.literal(value))
                    .collect(Collectors.joining(";"));
            if (!found.equals(wanted) && !sameNumber(found, wanted)) {
                failures.add("%s is %s, not %s".formatted(output, found, wanted));
            }
        });
        return new Result(heading, failures, evaluation.steps());
    }

    private @Nullable Object typed(String name, String text, Model model) {
        String type = model.inputs().get(name);
        if (type == null) {
            throw new BadInput("%s has no input \"%s\"".formatted(file, name));
        }
        return Values.parse(text, type).orElseGet(() -> {
            if (text.isEmpty()) {
                return null;
            }
            throw new BadInput("The fact %s is \"%s\", where a %s is needed".formatted(name, text, type));
        });
    }

    private static boolean sameNumber(String one, String other) {
        return Values.parse(one, "number").orElse(null) instanceof BigDecimal first
                && Values.parse(other, "number").orElse(null) instanceof BigDecimal second
                && first.compareTo(second) == 0;
    }
}
