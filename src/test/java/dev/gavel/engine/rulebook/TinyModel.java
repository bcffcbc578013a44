package dev.gavel.engine.rulebook;

import java.util.List;
import java.util.stream.Collectors;

/** Writes a DMN model of one table, "T", over the inputs {@code n} (a number) and {@code w} (text). */
final class TinyModel {
    private TinyModel() {}

    /** Each row is its two conditions and its result. */
    static String xml(String hitPolicy, List<List<String>> rows) {
        String rules = rows.stream()
                .map(row ->
                        "<rule><inputEntry><text>%s</text></inputEntry><inputEntry><text>%s</text></inputEntry><outputEntry><text>%s</text></outputEntry></rule>"
                                .formatted(row.stream()
                                        .map(cell -> cell.replace("<", "&lt;"))
                                        .toArray()))
                .collect(Collectors.joining());
        return """
                <definitions xmlns="https://www.omg.org/spec/DMN/20230324/MODEL/" id="m" name="m" namespace="urn:test">
                  <inputData id="n" name="n"><variable name="n" typeRef="number"/></inputData>
                  <inputData id="w" name="w"><variable name="w" typeRef="string"/></inputData>
                  <decision id="t" name="T"><variable name="T" typeRef="Any"/>
                    <informationRequirement><requiredInput href="#n"/></informationRequirement>
                    <informationRequirement><requiredInput href="#w"/></informationRequirement>
                    <decisionTable %s>
                      <input><inputExpression typeRef="number"><text>n</text></inputExpression></input>
                      <input><inputExpression typeRef="string"><text>w</text></inputExpression></input>
                      <output/>%s
                    </decisionTable>
                  </decision>
                </definitions>""".formatted(hitPolicy, rules);
    }

    @SafeVarargs
    static Model of(String hitPolicy, List<String>... rows) {
        return Model.compile("tiny.dmn", xml("hitPolicy=\"" + hitPolicy + "\"", List.of(rows)));
    }
}
