package dev.gavel.engine.rulebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kie.dmn.api.core.DMNContext;
import org.kie.dmn.api.core.DMNMessage;
import org.kie.dmn.api.core.DMNModel;
import org.kie.dmn.api.core.DMNResult;
import org.kie.dmn.api.core.DMNRuntime;
import org.kie.dmn.api.core.ast.DMNNode;
import org.kie.dmn.api.core.ast.DecisionNode;
import org.kie.dmn.api.core.event.AfterEvaluateDecisionTableEvent;
import org.kie.dmn.api.core.event.DMNRuntimeEventListener;
import org.kie.dmn.core.ast.DecisionNodeImpl;
import org.kie.dmn.core.ast.InputDataNodeImpl;
import org.kie.dmn.model.api.InformationItem;
import org.kie.dmn.model.api.LiteralExpression;

/** A DMN file inside Drools, which is asked about one decision at a time. */
final class CompiledModel {
    private final String file;
    private final DMNRuntime runtime;
    private final DMNModel model;
    private final Map<String, String> inputs = new LinkedHashMap<>();
    private final Map<String, Decision> decisions = new LinkedHashMap<>();
    private final List<Integer> selected = new ArrayList<>();

    CompiledModel(String file, String xml) {
        this.file = file;
        runtime = DmnCompiler.compile(file, xml);
        model = runtime.getModels().get(0);
        model.getInputs().forEach(input -> inputs.put(input.getName(), typeOf(input)));
        for (DecisionNode node : model.getDecisions()) {
            decisions.put(node.getName(), decision((DecisionNodeImpl) node));
        }
        runtime.addListener(new DMNRuntimeEventListener() {
            @Override
            public void afterEvaluateDecisionTable(AfterEvaluateDecisionTableEvent event) {
                selected.clear();
                selected.addAll(event.getSelected());
            }
        });
    }

    String file() {
        return file;
    }

    Map<String, String> inputs() {
        return Collections.unmodifiableMap(inputs);
    }

    Map<String, Decision> decisions() {
        return decisions;
    }

    /** Drools takes a decision whose value is already in the context as made, so only this one is evaluated. */
    synchronized Outcome judge(Decision decision, Map<String, @Nullable Object> given, String subject) {
        for (Decision.Input input : decision.inputs()) {
            Object fact = given.get(input.name());
            if (fact != null && !input.comparedWith().isInstance(fact)) {
                throw failure(decision, given, subject, input.name() + " is not of the type of its column's cells");
            } else if (fact == null && !input.mayBeMissing()) {
                throw failure(decision, given, subject, input.name() + " is missing, and no row says what to do then");
            }
        }
        selected.clear();
        DMNResult result = runtime.evaluateByName(model, context(given), decision.name());
        if (result.hasErrors()) {
            throw failure(
                    decision,
                    given,
                    subject,
                    result.getMessages(DMNMessage.Severity.ERROR).get(0).getText());
        }
        Object value = result.getDecisionResultByName(decision.name()).getResult();
        DecisionTable table = decision.table();
        boolean defaulted = table != null
                && table.outputs().stream()
                        .anyMatch(output -> !output.fallback().isEmpty());
        if (table == null ? value == null : selected.isEmpty() && (!defaulted || value == null)) {
            throw failure(decision, given, subject, table == null ? "it gives no value" : "no row matches");
        }
        return new Outcome(decision.name(), value, table, hits(decision, value));
    }

    /** Every decision for one subject, as Drools does it unaided. */
    synchronized Map<String, @Nullable Object> evaluateAll(Map<String, @Nullable Object> given) {
        DMNResult result = runtime.evaluateAll(model, context(given));
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        result.getDecisionResults().forEach(each -> values.put(each.getDecisionName(), each.getResult()));
        return values;
    }

    private DMNContext context(Map<String, @Nullable Object> given) {
        DMNContext context = runtime.newContext();
        given.forEach((name, value) -> context.set(name, Values.forFeel(value)));
        return context;
    }

    private List<Outcome.Hit> hits(Decision decision, @Nullable Object value) {
        DecisionTable table = decision.table();
        if (table == null || selected.isEmpty()) {
            return List.of(new Outcome.Hit(null, outputs(decision, value), new Sentence("", Map.of())));
        }
        List<Outcome.Hit> hits = new ArrayList<>();
        for (int i = 0; i < selected.size(); i++) {
            DecisionTable.Row row = table.rows().get(selected.get(i) - 1);
            Object own = value instanceof List<?> each && each.size() == selected.size() ? each.get(i) : value;
            Map<String, String> cells = new HashMap<>();
            for (int column = 0; column < table.inputs().size(); column++) {
                cells.put(table.inputs().get(column).name(), row.conditions().get(column));
            }
            hits.add(new Outcome.Hit(row, outputs(decision, own), new Sentence(row.explanation(), cells)));
        }
        // Rows that were summed, counted or found to agree give one answer between them.
        return List.copyOf(value instanceof List ? hits : hits.subList(0, 1));
    }

    private static Map<String, @Nullable Object> outputs(Decision decision, @Nullable Object value) {
        Map<String, @Nullable Object> outputs = new LinkedHashMap<>();
        DecisionTable table = decision.table();
        if (value instanceof Map<?, ?> several) {
            several.forEach((name, each) -> outputs.put(String.valueOf(name), each));
        } else {
            outputs.put(table == null ? decision.name() : table.outputs().get(0).name(), value);
        }
        return Collections.unmodifiableMap(outputs);
    }

    private RuleError failure(Decision decision, Map<String, @Nullable Object> given, String subject, String cause) {
        String input = given.entrySet().stream()
                .map(fact -> fact.getKey() + " = " + Values.literal(fact.getValue()))
                .collect(Collectors.joining(", "));
        return new RuleError("%s, table \"%s\"%s: %s. The input was %s"
                .formatted(file, decision.name(), subject.isEmpty() ? "" : ", " + subject, cause, input));
    }

    private Decision decision(DecisionNodeImpl node) {
        Map<String, String> required = new TreeMap<>();
        node.getDependencies().values().forEach(dependency -> required.put(dependency.getName(), typeOf(dependency)));
        var logic = node.getDecision().getExpression();
        DecisionTable table = logic instanceof org.kie.dmn.model.api.DecisionTable grid
                ? DecisionTable.of(file, node.getName(), grid)
                : null;
        String expression = logic instanceof LiteralExpression literal ? String.valueOf(literal.getText()) : "";
        return new Decision(decisions.size(), node.getName(), required, table, expression);
    }

    private static String typeOf(DMNNode node) {
        InformationItem variable = node instanceof InputDataNodeImpl input
                ? input.getInputData().getVariable()
                : node instanceof DecisionNode decision ? decision.getDecision().getVariable() : null;
        return variable == null ? "" : DecisionTable.type(variable.getTypeRef());
    }
}
