package dev.gavel.governance.imports;

import dev.gavel.engine.tabular.TableWriter;
import dev.gavel.governance.imports.Review.Case;
import dev.gavel.governance.imports.Review.Finding;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Counts what a comparison finds, keeps a few examples of each topic, and streams the full list to a file. */
final class Findings {
    static final List<String> HEADER = List.of("finding", "subject", "date", "what", "before", "after");

    private static final int EXAMPLES = 20;

    /** Listing these would only repeat the clean file. */
    private static final Set<Topic> UNLISTED = EnumSet.of(Topic.NEW_FACT, Topic.UNCHANGED);

    private final Map<Topic, Long> counts = new EnumMap<>(Topic.class);
    private final Map<Topic, List<Case>> examples = new EnumMap<>(Topic.class);
    private final TableWriter list;

    Findings(TableWriter list) {
        this.list = list;
    }

    void add(Topic topic, Fact fact, String what, String before, String after) {
        add(topic, new Case(fact.subject(), fact.day(), what, before, after));
    }

    /** Names the value if that has changed, and otherwise the columns that have. */
    void addChange(Topic topic, Fact fact, Fact previous, String valueName) {
        if (fact.value().equals(previous.value())) {
            addColumns(topic, fact, previous);
        } else {
            add(topic, fact, valueName, previous.value(), fact.value());
        }
    }

    void addColumns(Topic topic, Fact fact, Fact previous) {
        Map<String, String> now = fact.columns();
        Map<String, String> was = previous.columns();
        Set<String> names = new TreeSet<>(now.keySet());
        names.addAll(was.keySet());
        names.removeIf(name -> Objects.equals(now.get(name), was.get(name)));
        add(topic, fact, String.join(", ", names), values(names, was), values(names, now));
    }

    void add(Topic topic, Case found) {
        if (counts.merge(topic, 1L, Long::sum) <= EXAMPLES) {
            examples.computeIfAbsent(topic, key -> new ArrayList<>()).add(found);
        }
        if (!UNLISTED.contains(topic)) {
            list.row(topic.title(), found.subject(), found.date(), found.what(), found.before(), found.after());
        }
    }

    List<Finding> all() {
        return examples.entrySet().stream()
                .map(each -> new Finding(each.getKey(), counts.getOrDefault(each.getKey(), 0L), each.getValue()))
                .toList();
    }

    private static String values(Set<String> names, Map<String, String> columns) {
        return names.stream().map(name -> columns.getOrDefault(name, "none")).collect(Collectors.joining(", "));
    }
}
