package dev.gavel.engine.rulebook.dmn;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.dmn.Finding.Place;
import dev.gavel.engine.rulebook.dmn.Table.Column;
import dev.gavel.engine.rulebook.dmn.Table.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** A {@link Table} from and to the {@code decision} element that holds it. */
final class TableXml {
    private TableXml() {}

    static Table read(String file, Element decision, Element grid) {
        Place place = Place.of(file, decision.getAttribute("name"));
        String policy = grid.getAttribute("hitPolicy").isEmpty() ? "UNIQUE" : grid.getAttribute("hitPolicy");
        HitPolicy hitPolicy = HitPolicy.of(
                place.toString(), policy.equals("COLLECT") ? policy + " " + grid.getAttribute("aggregation") : policy);
        List<Column> inputs =
                Xml.children(grid, "input").stream().map(TableXml::input).toList();
        List<Column> outputs = outputs(decision, grid, hitPolicy);
        List<Column> notes = Xml.children(grid, "annotation").stream()
                .map(note -> Column.of(Part.NOTE, note.getAttribute("name"), ""))
                .toList();
        List<Element> rules = Xml.children(grid, "rule");
        boolean described =
                rules.stream().anyMatch(rule -> Xml.child(rule, "description").isPresent());
        List<List<String>> rows = new ArrayList<>();
        for (Element rule : rules) {
            List<String> row = entries(rule, "inputEntry");
            List<String> results = entries(rule, "outputEntry");
            if (row.size() != inputs.size() || results.size() != outputs.size()) {
                throw new BadInput(place.inRow(rows.size() + 1) + ": it does not have one cell for each column");
            }
            row.addAll(results);
            Stream.concat(entries(rule, "annotationEntry").stream(), Stream.generate(() -> ""))
                    .limit(notes.size())
                    .forEach(row::add);
            if (described) {
                row.add(Xml.text(rule, "description"));
            }
            rows.add(row);
        }
        List<Column> columns = new ArrayList<>(inputs);
        columns.addAll(outputs);
        columns.addAll(notes);
        if (described) {
            columns.add(Column.of(Part.NOTE, Table.ROW_DESCRIPTION, ""));
        }
        return new Table(place.table(), Xml.text(decision, "description"), hitPolicy, columns, rows);
    }

    /** Fills an empty {@code decisionTable} element. */
    static void write(Table table, Element grid) {
        Xml.set(grid, "hitPolicy", table.hitPolicy().attribute());
        Xml.set(grid, "aggregation", table.hitPolicy().aggregation());
        List<Column> results = table.columnsOf(Part.RESULT);
        Xml.set(grid, "outputLabel", results.size() == 1 ? results.get(0).name() : "");
        for (Column column : table.columns()) {
            if (column.part() == Part.CONDITION) {
                writeInput(column, Xml.addLine(grid, "input"));
            } else if (column.part() == Part.RESULT) {
                writeOutput(table, column, Xml.addLine(grid, "output"));
            } else if (!Table.isRowDescription(column)) {
                Xml.addLine(grid, "annotation").setAttribute("name", column.name());
            }
        }
        table.rows().forEach(row -> writeRule(table.columns(), row, Xml.addLine(grid, "rule")));
        Xml.close(grid);
    }

    /** The type of the table's answer. */
    static String typeOf(Table table) {
        List<Column> results = table.columnsOf(Part.RESULT);
        String type = results.size() == 1 && table.hitPolicy().keepsType()
                ? results.get(0).type()
                : "";
        return type.isEmpty() ? "Any" : type;
    }

    /** DMN 1.1 writes a type with a namespace prefix. */
    static String type(Element typed) {
        return withoutPrefix(typed.getAttribute("typeRef"));
    }

    static String withoutPrefix(String type) {
        return type.substring(type.indexOf(':') + 1);
    }

    static String variableType(Element node) {
        return Xml.child(node, "variable").map(TableXml::type).orElse("");
    }

    private static Column input(Element input) {
        return new Column(
                Part.CONDITION,
                Xml.text(input, "inputExpression", "text"),
                input.getAttribute("label"),
                Xml.child(input, "inputExpression").map(TableXml::type).orElse(""),
                Xml.text(input, "inputValues", "text"),
                "");
    }

    /** DMN leaves the name and type of a lone output to its table and decision. */
    private static List<Column> outputs(Element decision, Element grid, HitPolicy hitPolicy) {
        List<Element> outputs = Xml.children(grid, "output");
        boolean lone = outputs.size() == 1;
        String label =
                grid.hasAttribute("outputLabel") ? grid.getAttribute("outputLabel") : decision.getAttribute("name");
        return outputs.stream()
                .map(output -> new Column(
                        Part.RESULT,
                        lone && output.getAttribute("name").isBlank() ? label : output.getAttribute("name"),
                        output.getAttribute("label"),
                        lone && hitPolicy.keepsType() && type(output).isEmpty() ? variableType(decision) : type(output),
                        Xml.text(output, "outputValues", "text"),
                        Xml.text(output, "defaultOutputEntry", "text")))
                .toList();
    }

    private static List<String> entries(Element rule, String name) {
        List<String> entries = new ArrayList<>();
        Xml.children(rule, name).forEach(entry -> entries.add(Xml.text(entry, "text")));
        return entries;
    }

    private static void writeInput(Column column, Element input) {
        Xml.set(input, "label", column.label());
        Element expression = Xml.add(input, "inputExpression");
        Xml.set(expression, "typeRef", column.type());
        Xml.add(expression, "text").setTextContent(column.name());
        writeIfAny(input, "inputValues", column.allowed());
    }

    private static void writeOutput(Table table, Column column, Element output) {
        boolean lone = table.columnsOf(Part.RESULT).size() == 1;
        Xml.set(output, "label", column.label());
        Xml.set(output, "name", lone && !column.name().isEmpty() ? "" : column.name());
        Xml.set(output, "typeRef", lone && table.hitPolicy().keepsType() ? "" : column.type());
        writeIfAny(output, "outputValues", column.allowed());
        writeIfAny(output, "defaultOutputEntry", column.fallback());
    }

    private static void writeIfAny(Element parent, String name, String text) {
        if (!text.isEmpty()) {
            Xml.add(parent, name, "text").setTextContent(text);
        }
    }

    private static void writeRule(List<Column> columns, List<String> row, Element rule) {
        for (int at = 0; at < columns.size(); at++) {
            Column column = columns.get(at);
            if (Table.isRowDescription(column)) {
                Xml.addAfter(rule, "description", List.of()).setTextContent(row.get(at));
                continue;
            }
            String name = switch (column.part()) {
                case CONDITION -> "inputEntry";
                case RESULT -> "outputEntry";
                case NOTE -> "annotationEntry";
            };
            boolean runsOn =
                    at > 0 && column.part() != Part.NOTE && columns.get(at - 1).part() == column.part();
            Xml.add(runsOn ? Xml.add(rule, name) : Xml.addLine(rule, name), "text")
                    .setTextContent(row.get(at));
        }
        Xml.close(rule);
    }
}
