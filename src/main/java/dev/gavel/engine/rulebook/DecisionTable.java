package dev.gavel.engine.rulebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.kie.dmn.model.api.InputClause;
import org.kie.dmn.model.api.LiteralExpression;
import org.kie.dmn.model.api.OutputClause;
import org.kie.dmn.model.api.UnaryTests;

/** A decision table as its author wrote it. Cells are FEEL text. */
public record DecisionTable(String file, String name, List<Column> inputs, List<Column> outputs, List<Row> rows) {

    /** Allowed values and the fallback, which DMN calls a default output, are empty where there are none. */
    public record Column(String name, String type, String allowed, String fallback) {}

    /**
     * Rows are numbered from 1. The explanation is a {@link Sentence} template.
     */
    public record Row(int number, List<String> conditions, List<String> results, String clause, String explanation) {}

    public boolean hasOutput(String output) {
        return outputs.stream().anyMatch(column -> column.name().equals(output));
    }

    static DecisionTable of(String file, String name, org.kie.dmn.model.api.DecisionTable table) {
        // DMN 1.1 has no annotations, and Drools throws if asked for them.
        boolean annotated = !(table instanceof org.kie.dmn.model.v1_1.TDecisionTable);
        List<String> annotations = annotated
                ? table.getAnnotation().stream()
                        .map(column -> String.valueOf(column.getName()).toLowerCase(Locale.ROOT))
                        .toList()
                : List.of();
        List<Row> rows = new ArrayList<>();
        for (var rule : table.getRule()) {
            List<String> notes = annotated
                    ? rule.getAnnotationEntry().stream()
                            .map(note -> strip(note.getText()))
                            .toList()
                    : List.of();
            rows.add(new Row(
                    rows.size() + 1,
                    rule.getInputEntry().stream().map(DecisionTable::text).toList(),
                    rule.getOutputEntry().stream().map(DecisionTable::text).toList(),
                    note(notes, annotations.indexOf("clause")),
                    note(notes, annotations.indexOf("explanation"))));
        }
        // DMN gives a lone output no name of its own.
        String lone = Objects.requireNonNullElse(table.getOutputLabel(), name);
        return new DecisionTable(
                file,
                name,
                table.getInput().stream().map(DecisionTable::column).toList(),
                table.getOutput().stream().map(output -> column(output, lone)).toList(),
                List.copyOf(rows));
    }

    private static Column column(InputClause input) {
        LiteralExpression expression = input.getInputExpression();
        return new Column(text(expression), type(expression.getTypeRef()), text(input.getInputValues()), "");
    }

    private static Column column(OutputClause output, String lone) {
        return new Column(
                strip(output.getName()).isEmpty() ? lone : output.getName(),
                type(output.getTypeRef()),
                text(output.getOutputValues()),
                text(output.getDefaultOutputEntry()));
    }

    static String type(@Nullable QName type) {
        return type == null ? "" : type.getLocalPart();
    }

    private static String note(List<String> notes, int column) {
        return column >= 0 && column < notes.size() ? notes.get(column) : "";
    }

    private static String text(@Nullable UnaryTests tests) {
        return tests == null ? "" : strip(tests.getText());
    }

    private static String text(@Nullable LiteralExpression expression) {
        return expression == null ? "" : strip(expression.getText());
    }

    private static String strip(@Nullable String text) {
        return text == null ? "" : text.strip();
    }
}
