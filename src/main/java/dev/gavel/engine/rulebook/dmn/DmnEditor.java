package dev.gavel.engine.rulebook.dmn;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.dmn.Table.Column;
import dev.gavel.engine.rulebook.dmn.Table.Part;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Makes one change to a DMN file, and leaves the rest as it is, other modellers' diagrams included. */
final class DmnEditor {
    private static final String DMN_1_1 = "http://www.omg.org/spec/DMN/20151101/dmn.xsd";
    // The schema fixes the order of children.
    private static final List<String> BEFORE_VARIABLE =
            List.of("description", "extensionElements", "question", "allowedAnswers");
    private static final List<String> BEFORE_FACT =
            List.of("description", "extensionElements", "itemDefinition", "inputData");
    private static final List<String> BEFORE_DECISION =
            List.of("description", "extensionElements", "itemDefinition", "inputData", "decision");

    private final DmnFile file;
    private final Element root;

    DmnEditor(DmnFile file) {
        this.file = file;
        this.root = Xml.parse(file.path(), withAnnotations(file.xml()));
    }

    String put(Table table) {
        Feel.nameProblem(table.name()).ifPresent(problem -> {
            throw new BadInput(problem);
        });
        if (file.table(table.name()).isEmpty() && file.names().contains(table.name())) {
            throw new BadInput("%s already has something called \"%s\"".formatted(file.path(), table.name()));
        }
        Element decision = node(table.name()).orElseGet(() -> newDecision(table.name()));
        Xml.child(decision, "description").ifPresent(Xml::remove);
        if (!table.description().isEmpty()) {
            Xml.addAfter(decision, "description", List.of()).setTextContent(table.description());
        }
        variable(decision).setAttribute("typeRef", TableXml.typeOf(table));
        Element grid = Xml.child(decision, "decisionTable").orElseThrow();
        grid.setTextContent("");
        TableXml.write(table, grid);
        table.columnsOf(Part.CONDITION).forEach(column -> declare(table, column));
        require(decision, mentioned(table));
        return written();
    }

    String remove(String name) {
        for (DmnFile.Node other : file.decisions()) {
            if (other.requires().contains(name)) {
                throw new BadInput("\"%s\" cannot be deleted, since \"%s\" uses it".formatted(name, other.name()));
            }
        }
        node(name).ifPresent(Xml::remove);
        return written();
    }

    /** DMN 1.1 has no annotations. 1.2 adds them, and writes types without a prefix. */
    private static String withAnnotations(String xml) {
        return xml.contains(DMN_1_1)
                ? xml.replace(DMN_1_1, "http://www.omg.org/spec/DMN/20180521/MODEL/")
                        .replace("http://www.omg.org/spec/FEEL/20140401", "http://www.omg.org/spec/DMN/20180521/FEEL/")
                        .replaceAll("(typeRef(?:=[\"']|>))[\\w.-]+:", "$1")
                : xml;
    }

    private Element newDecision(String name) {
        Element decision = named(Xml.addAfter(root, "decision", BEFORE_DECISION), "table", name);
        Xml.addLine(decision, "decisionTable");
        Xml.close(decision);
        return decision;
    }

    /** A heading that is a new name becomes a fact of the file, and one whose type was changed retypes its fact. */
    private void declare(Table table, Column column) {
        String type = column.type().isEmpty() ? "Any" : column.type();
        Optional<Element> known = node(column.name());
        if (known.isEmpty() && Feel.isNewName(column.name(), file.names())) {
            Element fact = named(Xml.addAfter(root, "inputData", BEFORE_FACT), "fact", column.name());
            Element variable = Xml.add(fact, "variable");
            variable.setAttribute("name", column.name());
            variable.setAttribute("typeRef", type);
        }
        boolean retyped = file.table(table.name()).stream()
                .flatMap(old -> old.columnsOf(Part.CONDITION).stream())
                .anyMatch(old -> old.name().equals(column.name()) && !old.type().equals(column.type()));
        known.filter(node -> retyped && isFact(node))
                .ifPresent(fact -> variable(fact).setAttribute("typeRef", type));
    }

    private Set<String> mentioned(Table table) {
        List<String> names = new ArrayList<>(file.names());
        Xml.children(root, "inputData").forEach(fact -> names.add(fact.getAttribute("name")));
        Feel feel = new Feel(names, Members.NONE);
        Set<String> mentioned = new LinkedHashSet<>();
        Expression.in(file.path(), table)
                .forEach(each -> mentioned.addAll(feel.read(each.text()).names()));
        return mentioned;
    }

    private void require(Element decision, Set<String> names) {
        Set<Element> wanted = new LinkedHashSet<>();
        names.forEach(name -> node(name).ifPresent(wanted::add));
        for (Element requirement : Xml.children(decision, "informationRequirement")) {
            if (!wanted.removeIf(node -> node.getAttribute("id").equals(DmnFile.target(requirement)))) {
                Xml.remove(requirement);
            }
        }
        for (Element node : wanted) {
            if (node.getAttribute("id").isEmpty()) {
                named(node, "node", node.getAttribute("name"));
            }
            Element requirement =
                    Xml.addAfter(decision, "informationRequirement", List.of("variable", "informationRequirement"));
            Xml.add(requirement, isFact(node) ? "requiredInput" : "requiredDecision")
                    .setAttribute("href", "#" + node.getAttribute("id"));
        }
    }

    /** Drops the facts that this change left unused, and the parts of diagrams that drew what is gone. */
    private String written() {
        Set<String> required = new HashSet<>();
        descendants("informationRequirement").forEach(requirement -> required.add(DmnFile.target(requirement)));
        for (Element fact : Xml.children(root, "inputData")) {
            boolean wasUsed = file.decisions().stream()
                    .anyMatch(decision -> decision.requires().contains(fact.getAttribute("name")));
            if (wasUsed && !required.contains(fact.getAttribute("id"))) {
                Xml.remove(fact);
            }
        }
        Set<String> ids = ids();
        for (Element drawn : descendants("*")) {
            if (drawn.hasAttribute("dmnElementRef")
                    && !ids.contains(TableXml.withoutPrefix(drawn.getAttribute("dmnElementRef")))) {
                Xml.remove(drawn);
            }
        }
        return Xml.write(root);
    }

    private Element variable(Element node) {
        Element variable = Xml.child(node, "variable").orElseGet(() -> Xml.addAfter(node, "variable", BEFORE_VARIABLE));
        variable.setAttribute("name", node.getAttribute("name"));
        return variable;
    }

    private Element named(Element node, String kind, String name) {
        Set<String> taken = ids();
        String id = kind + "-" + name.toLowerCase(Locale.ROOT).replaceAll("\\W+", "-");
        while (taken.contains(id)) {
            id += "-2";
        }
        node.setAttribute("id", id);
        node.setAttribute("name", name);
        return node;
    }

    private Optional<Element> node(String name) {
        return Xml.children(root).stream()
                .filter(node -> isFact(node) || "decision".equals(node.getLocalName()))
                .filter(node -> node.getAttribute("name").equals(name))
                .findFirst();
    }

    private Set<String> ids() {
        Set<String> ids = new HashSet<>();
        descendants("*").forEach(element -> ids.add(element.getAttribute("id")));
        return ids;
    }

    private List<Element> descendants(String name) {
        NodeList found = root.getElementsByTagNameNS("*", name);
        return IntStream.range(0, found.getLength())
                .mapToObj(at -> (Element) found.item(at))
                .toList();
    }

    private static boolean isFact(Element node) {
        return "inputData".equals(node.getLocalName());
    }
}
