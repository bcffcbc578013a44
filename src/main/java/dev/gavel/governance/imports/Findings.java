package dev.gavel.governance.imports;

import dev.gavel.engine.tabular.TableWriter;
import dev.gavel.governance.imports.Review.Case;
import dev.gavel.governance.imports.Review.Finding;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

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
}
