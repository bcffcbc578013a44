package dev.gavel.engine.rulebook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a DRL file's rules conclude. They reach it as the global {@code conclude}. */
public final class Conclusions {
    /** A rule, with its {@code @reason}, {@code @clause} and {@code @explanation}. The reason may be empty. */
    public record Rule(String file, String name, String reason, String clause, Sentence sentence) {}

    /** The facts are what the rule worked out about its subject, for the tables to use. */
    public record Conclusion(Rule rule, Map<String, Object> facts) {
        public Step step(Facts subject) {
            Map<String, @Nullable Object> outputs = new LinkedHashMap<>(facts);
            if (!rule.reason().isEmpty()) {
                outputs.put("reason", rule.reason());
            }
            return new Step(
                    rule.file(),
                    rule.name(),
                    Map.of(),
                    null,
                    List.of(),
                    outputs,
                    rule.clause(),
                    rule.sentence().with(subject));
        }
    }

    private final IdentityHashMap<Object, List<Conclusion>> bySubject = new IdentityHashMap<>();
    private @Nullable Rule firing;

    /** The rule holds for this subject. */
    public void about(Object subject) {
        add(subject, Map.of());
    }

    /** The rule holds for this subject, and gives it a fact. */
    public void fact(Object subject, String name, Object value) {
        add(subject, Map.of(name, value));
    }

    /** In order of rule name, so that the order in which rules fire cannot show in a result. */
    public List<Conclusion> of(@Nullable Object subject) {
        return bySubject.getOrDefault(subject, List.of());
    }

    void firing(Rule rule) {
        firing = rule;
    }

    private void add(Object subject, Map<String, Object> facts) {
        List<Conclusion> known = bySubject.computeIfAbsent(subject, key -> new ArrayList<>(1));
        Conclusion conclusion = new Conclusion(Objects.requireNonNull(firing), facts);
        if (!known.contains(conclusion)) {
            known.add(conclusion);
            known.sort(Comparator.comparing(each -> each.rule().name()));
        }
    }
}
