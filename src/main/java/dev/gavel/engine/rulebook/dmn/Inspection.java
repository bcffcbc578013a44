package dev.gavel.engine.rulebook.dmn;

import dev.gavel.engine.rulebook.dmn.DmnFile.Node;
import dev.gavel.engine.rulebook.dmn.Finding.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** The guard's reading of one file: everything in it that could leave its tables, run away, or defeat the evaluator. */
public final class Inspection {
    private static final int MOST_NODES = 1_000;
    private static final int LONGEST_CHAIN = 50;
    /** In characters or digits. Thirty decisions that each double the last would otherwise fill the heap. */
    private static final double LARGEST_VALUE = 1_000_000;

    private static final double SIZE_OF_A_FACT = 100;

    private final DmnFile file;
    private final Place whole;
    private final Feel feel;
    private final List<Finding> refusals = new ArrayList<>();
    private final Map<String, Double> sizes = new HashMap<>();

    private Inspection(DmnFile file) {
        this.file = file;
        this.whole = Place.of(file.path());
        this.feel = new Feel(file.names(), Members.of(file));
    }

    /** Throws {@link dev.gavel.engine.BadInput} if the text cannot be read as DMN at all. */
    public static Inspection of(String path, String xml) {
        Element root = Xml.parse(path, xml);
        Inspection inspection = new Inspection(DmnFile.of(path, xml, root));
        inspection.inspect(root);
        return inspection;
    }

    public DmnFile file() {
        return file;
    }

    public List<Finding> refusals() {
        return List.copyOf(refusals);
    }

    private void inspect(Element root) {
        if (file.names().size() + file.types().size() > MOST_NODES) {
            refusals.add(whole.error("It has more than the limit of 1,000 facts, types and decisions"));
        }
        Elements.problems(root).forEach(problem -> refusals.add(whole.error(problem)));
        if (refusals.isEmpty()) {
            names(root);
            Xml.children(root, "itemDefinition").forEach(this::type);
            decisions();
        }
    }

    private void names(Element root) {
        Set<String> names = new HashSet<>();
        Set<String> ids = new HashSet<>();
        for (Element node : Stream.concat(
                        Xml.children(root, "inputData").stream(), Xml.children(root, "decision").stream())
                .toList()) {
            String name = node.getAttribute("name");
            Feel.nameProblem(name).map(whole::error).ifPresent(refusals::add);
            if (!names.add(name) || (node.hasAttribute("id") && !ids.add(node.getAttribute("id")))) {
                refusals.add(whole.error("\"" + name + "\" has the name or the id of another fact or decision"));
            }
            if (Xml.child(node, "variable").stream()
                    .anyMatch(variable -> !name.equals(variable.getAttribute("name")))) {
                refusals.add(whole.error("\"" + name + "\" and its variable have different names"));
            }
        }
        Members.of(file)
                .results()
                .forEach((table, results) -> results.forEach(result -> Feel.nameProblem(result)
                        .map(Place.of(file.path(), table)::error)
                        .ifPresent(refusals::add)));
    }

    private void type(Element type) {
        String name = type.getAttribute("name");
        for (String constraint : List.of("allowedValues", "typeConstraint")) {
            String problem = new Feel(List.of(), Members.NONE)
                    .read(Xml.text(type, constraint, "text"))
                    .problem();
            if (problem != null) {
                refusals.add(whole.error("Type \"" + name + "\": " + problem));
            }
        }
        DmnFile.NamedType base = file.types().get(name);
        for (int steps = 0; base != null && steps < LONGEST_CHAIN; steps++) {
            base = file.types().get(base.base());
        }
        if (base != null) {
            refusals.add(whole.error("Type \"" + name + "\" is defined by itself"));
        }
        Xml.children(type, "itemComponent").forEach(this::type);
    }

    /** Takes the decisions a layer at a time, so that what is left over has a circle in it. */
    private void decisions() {
        file.facts().keySet().forEach(fact -> sizes.put(fact, SIZE_OF_A_FACT));
        List<Node> waiting = new ArrayList<>(file.decisions());
        for (int layer = 0; layer < LONGEST_CHAIN; layer++) {
            List<Node> ready = waiting.stream()
                    .filter(node -> sizes.keySet().containsAll(node.requires()))
                    .toList();
            ready.forEach(node -> sizes.put(node.name(), inspect(node)));
            waiting.removeIf(node -> sizes.containsKey(node.name()));
        }
        for (Node node : waiting) {
            refusals.add(Place.of(file.path(), node.name())
                    .error(
                            file.names().containsAll(node.requires())
                                    ? "It depends on a circle of decisions, or on a chain of more than " + LONGEST_CHAIN
                                    : "It requires something that is not a fact or a decision of this file"));
        }
    }

    /** Gives a bound on the size of the decision's value. */
    private double inspect(Node node) {
        Table table = node.table();
        boolean collects = table != null && table.hitPolicy().givesList();
        Map<Integer, Double> byColumn = new HashMap<>();
        if (table == null && node.expression().isEmpty()) {
            refusals.add(Place.of(file.path(), node.name()).error("It has neither a table nor an expression"));
        }
        for (Expression expression : Expression.in(file.path(), node)) {
            double size = inspect(node, expression);
            if (expression.use() == Expression.Use.RESULT) {
                byColumn.merge(expression.place().column(), size, collects ? Double::sum : Math::max);
            }
        }
        double size = byColumn.values().stream().mapToDouble(each -> each).sum();
        if (size > LARGEST_VALUE) {
            refusals.add(Place.of(file.path(), node.name()).error("Its value could grow too large to hold"));
            return 0;
        }
        return size;
    }

    private double inspect(Node node, Expression expression) {
        Feel.Reading reading = feel.read(expression.text());
        String problem = reading.problem();
        double size = reading.size();
        for (String name : reading.names()) {
            size += sizes.getOrDefault(name, 0.0);
            if (problem == null && !node.requires().contains(name)) {
                problem = "It uses " + name + ", which the decision does not require";
            }
        }
        size *= reading.power();
        if (problem == null && size > LARGEST_VALUE) {
            problem = "Its value could grow too large to hold";
        }
        if (problem != null) {
            refusals.add(expression.place().error(problem));
            return 0;
        }
        return size;
    }
}
