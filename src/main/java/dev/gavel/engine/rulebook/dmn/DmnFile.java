package dev.gavel.engine.rulebook.dmn;

import dev.gavel.engine.BadInput;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * A DMN file of any version, read without compiling it.
 *
 * @param facts the type of each input, by name
 * @param types the file's own types, by name
 */
public record DmnFile(
        String path,
        String xml,
        String name,
        String description,
        Map<String, String> facts,
        Map<String, NamedType> types,
        List<Node> decisions) {

    /**
     * A decision: a table, or else an expression.
     *
     * @param requires the names of the facts and decisions that feed it
     */
    public record Node(
            String name, List<String> requires, @Nullable Table table, String expression) {}

    /** A type that narrows another one. */
    public record NamedType(String base, String allowed) {}

    public static DmnFile parse(String path, String xml) {
        return of(path, xml, Xml.parse(path, xml));
    }

    static DmnFile of(String path, String xml, Element root) {
        if (!"definitions".equals(root.getLocalName())) {
            throw new BadInput(path + " is not a DMN model: it starts with <" + root.getTagName() + ">");
        }
        Map<String, String> facts = new LinkedHashMap<>();
        Xml.children(root, "inputData")
                .forEach(fact -> facts.put(fact.getAttribute("name"), TableXml.variableType(fact)));
        Map<String, NamedType> types = new HashMap<>();
        for (Element type : Xml.children(root, "itemDefinition")) {
            String allowed = Xml.text(type, "allowedValues", "text");
            types.put(
                    type.getAttribute("name"),
                    new NamedType(
                            TableXml.withoutPrefix(Xml.text(type, "typeRef")),
                            allowed.isEmpty() ? Xml.text(type, "typeConstraint", "text") : allowed));
        }
        Map<String, String> names = new HashMap<>();
        Xml.children(root).forEach(node -> names.put(node.getAttribute("id"), node.getAttribute("name")));
        List<Node> decisions = Xml.children(root, "decision").stream()
                .map(decision -> node(path, decision, names))
                .toList();
        return new DmnFile(
                path,
                xml,
                root.getAttribute("name"),
                Xml.text(root, "description"),
                Collections.unmodifiableMap(facts),
                Map.copyOf(types),
                decisions);
    }

    public List<Table> tables() {
        return decisions.stream().map(Node::table).filter(Objects::nonNull).toList();
    }

    public Optional<Table> table(String tableName) {
        return tables().stream().filter(table -> table.name().equals(tableName)).findFirst();
    }

    /** The names of its facts and decisions. */
    public List<String> names() {
        List<String> names = new ArrayList<>(facts.keySet());
        decisions.forEach(decision -> names.add(decision.name()));
        return names;
    }

    /** A copy with the table of that name replaced or added, and fed by what its cells mention. The rest is kept. */
    public DmnFile with(Table table) {
        return table(table.name()).equals(Optional.of(table)) ? this : parse(path, new DmnEditor(this).put(table));
    }

    public DmnFile without(String tableName) {
        return parse(path, new DmnEditor(this).remove(tableName));
    }

    /** Whether the two differ at most in layout and diagrams. */
    public boolean decidesAs(DmnFile other) {
        return description.equals(other.description)
                && facts.equals(other.facts)
                && types.equals(other.types)
                && logic().equals(other.logic());
    }

    private List<List<Object>> logic() {
        return decisions.stream()
                .map(node -> List.of(
                        node.name(),
                        Set.copyOf(node.requires()),
                        Objects.<Object>requireNonNullElse(node.table(), node.expression())))
                .toList();
    }

    /** The id that a requirement points to. */
    static String target(Element requirement) {
        String href = Xml.children(requirement).stream()
                .map(link -> link.getAttribute("href"))
                .reduce("", String::concat);
        return href.substring(href.indexOf('#') + 1);
    }

    private static Node node(String path, Element decision, Map<String, String> names) {
        return new Node(
                decision.getAttribute("name"),
                Xml.children(decision, "informationRequirement").stream()
                        .map(DmnFile::target)
                        .map(id -> names.getOrDefault(id, "#" + id))
                        .toList(),
                Xml.child(decision, "decisionTable")
                        .map(grid -> TableXml.read(path, decision, grid))
                        .orElse(null),
                Xml.text(decision, "literalExpression", "text"));
    }
}
