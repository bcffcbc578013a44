package dev.gavel.engine.rulebook.dmn;

import static java.util.Map.entry;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.w3c.dom.Element;

/** The XML that a rule file may hold. Names are compared without their namespace, as loosely as Drools reads them. */
final class Elements {
    private static final String TEXT = "text";
    private static final String TYPE = "typeRef allowedValues typeConstraint itemComponent*";

    /** The children of each element. A star marks one that may come more than once. */
    private static final Map<String, String> CHILDREN = Map.ofEntries(
            entry(
                    "definitions",
                    "itemDefinition* inputData* decision* knowledgeSource* textAnnotation* association* group* "
                            + "performanceIndicator* organizationUnit* elementCollection* DMNDI"),
            entry("itemDefinition", TYPE),
            entry("itemComponent", TYPE),
            entry("inputData", "variable"),
            entry(
                    "decision",
                    "question allowedAnswers variable informationRequirement* authorityRequirement* "
                            + "supportedObjective* impactedPerformanceIndicator* decisionMaker* decisionOwner* "
                            + "usingProcess* usingTask* decisionTable literalExpression"),
            entry("informationRequirement", "requiredInput requiredDecision"),
            entry("decisionTable", "input* output* annotation* rule*"),
            entry("input", "inputExpression inputValues"),
            entry("output", "outputValues defaultOutputEntry"),
            entry("rule", "inputEntry* outputEntry* annotationEntry*"));

    private static final Set<String> HOLD_TEXT = Set.of(
            "allowedValues",
            "typeConstraint",
            "literalExpression",
            "inputExpression",
            "inputValues",
            "outputValues",
            "defaultOutputEntry",
            "inputEntry",
            "outputEntry",
            "annotationEntry");

    /** Diagrams and documentation, which are never evaluated. */
    private static final Set<String> INERT = Set.of(
            "extensionElements",
            "DMNDI",
            "knowledgeSource",
            "textAnnotation",
            "association",
            "group",
            "performanceIndicator",
            "organizationUnit",
            "elementCollection",
            "authorityRequirement");

    private static final String NO_FUNCTIONS = "A rule cannot define a function";
    private static final String NO_LOOPS = "A rule cannot loop";
    private static final String NO_SERVICES = "A rule file cannot hold a decision service";
    private static final Map<String, String> REASONS = Map.ofEntries(
            entry("import", "A rule file cannot import another file"),
            entry("importedValues", "A rule file cannot import another file"),
            entry("businessKnowledgeModel", NO_FUNCTIONS),
            entry("functionDefinition", NO_FUNCTIONS),
            entry("functionItem", NO_FUNCTIONS),
            entry("for", NO_LOOPS),
            entry("some", NO_LOOPS),
            entry("every", NO_LOOPS),
            entry("filter", NO_LOOPS),
            entry("decisionService", NO_SERVICES),
            entry("decisionServices", NO_SERVICES));

    /** With these, the XML library under Drools picks a Java class or an object. */
    private static final List<String> JAVA_ATTRIBUTES = List.of("class", "resolves-to", "defined-in", "reference");

    private final Set<String> problems = new LinkedHashSet<>();

    private Elements() {}

    static List<String> problems(Element root) {
        Elements elements = new Elements();
        elements.visit(root, false);
        return List.copyOf(elements.problems);
    }

    private void visit(Element element, boolean inert) {
        String name = element.getLocalName();
        if (name.contains(".") || JAVA_ATTRIBUTES.stream().anyMatch(element::hasAttribute)) {
            problems.add("A rule file cannot name a Java class, as <" + name + "> does");
        }
        String language = element.getAttribute("expressionLanguage");
        if (!language.isEmpty() && !language.matches("(?i)feel|https?://www\\.omg\\.org/spec/(DMN/\\d+/)?FEEL/\\d*")) {
            problems.add("Rules are written in FEEL, not in " + language);
        }
        Set<String> seen = new HashSet<>();
        for (Element child : Xml.children(element)) {
            String childName = child.getLocalName();
            if (REASONS.containsKey(childName)) {
                problems.add(REASONS.get(childName) + " (<" + childName + ">)");
            } else if (inert || admits(name, childName, seen.add(childName))) {
                visit(child, inert || INERT.contains(childName));
            } else {
                problems.add("<%s> cannot be used in <%s>: a decision is one table or one expression"
                        .formatted(childName, name));
            }
        }
        if (seen.contains("decisionTable") && seen.contains("literalExpression")) {
            problems.add("\"%s\" is both a table and an expression".formatted(element.getAttribute("name")));
        }
    }

    private static boolean admits(String parent, String child, boolean first) {
        if (child.equals("description") || child.equals("extensionElements")) {
            return !parent.equals(TEXT) && !parent.equals("description");
        }
        String children = " " + (HOLD_TEXT.contains(parent) ? TEXT : CHILDREN.getOrDefault(parent, "")) + " ";
        return children.contains(" " + child + "* ") || (first && children.contains(" " + child + " "));
    }
}
