package dev.gavel.benchmark;

import dev.gavel.engine.rulebook.Model;
import dev.gavel.engine.rulebook.Rulebook;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.camunda.bpm.dmn.engine.DmnDecision;
import org.camunda.bpm.dmn.engine.DmnEngine;
import org.camunda.bpm.dmn.engine.DmnEngineConfiguration;

/** The same tables in Camunda's DMN engine. It needs ids, named outputs and names without spaces, so those are written in. */
final class CamundaRules {
    private static final Pattern NEEDS_ID = Pattern.compile("<(decisionTable|input|output|rule)\\b");

    private final DmnEngine engine =
            DmnEngineConfiguration.createDefaultDmnEngineConfiguration().buildEngine();
    private final List<DmnDecision> checks = new ArrayList<>();

    CamundaRules(Map<Model, List<String>> tables) {
        tables.forEach((model, names) -> {
            String xml = Rulebook.builtIn().files().get(model.file());
            for (String table : model.decisions()) {
                String name = table.replace(' ', '_');
                xml = xml.replace("<text>" + table + "</text>", "<text>" + name + "</text>");
                int output = xml.indexOf("<output", xml.indexOf(" name=\"" + table + "\""));
                if (!xml.startsWith("<output name", output)) {
                    xml = xml.substring(0, output)
                            + xml.substring(output).replaceFirst("<output", "<output name=\"" + name + "\"");
                }
            }
            xml = NEEDS_ID.matcher(xml).replaceAll(tag -> tag.group() + " id=\"at-" + tag.start() + "\"");
            engine.parseDecisions(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8))).stream()
                    .filter(decision -> names.contains(decision.getName()))
                    .forEach(checks::add);
        });
    }

    Set<String> reasons(Map<String, Object> bond) {
        Map<String, Object> facts = new HashMap<>(bond);
        facts.replaceAll((name, value) -> value instanceof BigDecimal number ? (Object) number.doubleValue() : value);
        return checks.stream()
                .map(check -> engine.evaluateDecision(check, facts).<String>getSingleEntry())
                .filter(reason -> !reason.equals("PASS"))
                .collect(Collectors.toSet());
    }
}
