package dev.gavel.engine.futures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Why each commodity's weight is what it is, gathered as a reweighting is worked out. */
final class Reasons {
    private final Map<String, List<String>> sentences = new HashMap<>();
    private final Map<String, Set<String>> clauses = new HashMap<>();
    private final Set<String> limited = new HashSet<>();

    void add(String commodity, String sentence, String clause) {
        sentences.computeIfAbsent(commodity, key -> new ArrayList<>()).add(sentence);
        clauses.computeIfAbsent(commodity, key -> new LinkedHashSet<>()).add(clause);
    }

    /** The same, for a cap or the TVM level. */
    void limit(String commodity, String sentence, String clause) {
        limited.add(commodity);
        add(commodity, sentence, clause);
    }

    boolean isLimited(String commodity) {
        return limited.contains(commodity);
    }

    String explanation(String commodity) {
        return String.join(" ", sentences.getOrDefault(commodity, List.of()));
    }

    String clause(String commodity) {
        return String.join("; ", clauses.getOrDefault(commodity, Set.of()));
    }
}
