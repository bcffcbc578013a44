package dev.gavel.governance.authoring;

import dev.gavel.engine.rulebook.DecisionTable;
import dev.gavel.engine.rulebook.Step;
import dev.gavel.engine.rulebook.Values;
import dev.gavel.governance.authoring.Grid.Cell;
import dev.gavel.governance.authoring.Grid.Head;
import dev.gavel.governance.authoring.Grid.Line;
import dev.gavel.governance.authoring.Grid.Mark;
import dev.gavel.governance.authoring.Grid.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A step of a trace as the fragment {@code authoring/grid :: trace} shows it.
 *
 * @param excludes whether the step gave a reason against the bond, which makes it stand out
 * @param grid null for a DRL rule
 */
public record TraceStep(
        Step step,
        String given,
        String result,
        boolean excludes,
        @Nullable Grid grid) {
    public static List<TraceStep> of(List<Step> steps) {
        return steps.stream().map(TraceStep::of).toList();
    }

    private static TraceStep of(Step step) {
        Object reason = step.outputs().get("reason");
        return new TraceStep(
                step,
                listed(step.inputs()),
                step.outputs().size() == 1
                        ? Values.inWords(step.outputs().values().iterator().next())
                        : listed(step.outputs()),
                reason != null && !reason.equals("PASS"),
                step.table() == null ? null : grid(step, step.table()));
    }

    private static String listed(Map<String, @Nullable Object> values) {
        return values.entrySet().stream()
                .map(value -> value.getKey() + " " + Values.inWords(value.getValue()))
                .collect(Collectors.joining(", "));
    }

    private static Grid grid(Step step, DecisionTable table) {
        List<Head> heads = new ArrayList<>();
        table.inputs().forEach(input -> heads.add(head(Part.CONDITION, input.name(), step.inputs())));
        table.outputs().forEach(output -> heads.add(head(Part.RESULT, output.name(), step.outputs())));
        heads.add(new Head(Part.NOTE, "Clause", "", Mark.NONE));
        List<Line> lines = table.rows().stream()
                .map(row -> new Line(
                        row.number(),
                        step.rows().contains(row.number()) ? Mark.MATCHED : Mark.NONE,
                        Stream.of(row.conditions(), row.results(), List.of(row.clause()))
                                .flatMap(List::stream)
                                .map(Cell::of)
                                .toList(),
                        0))
                .toList();
        return new Grid(table.name(), heads, lines, false);
    }

    private static Head head(Part part, String name, Map<String, @Nullable Object> values) {
        return new Head(part, name, values.containsKey(name) ? "= " + Values.literal(values.get(name)) : "", Mark.NONE);
    }
}
