package dev.gavel.engine.rulebook;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One DMN file, ready to decide. Threads can share it. */
public final class Model {
    private final CompiledModel compiled;
    private final Consumer<Outcome> observer;

    Model(CompiledModel compiled, Consumer<Outcome> observer) {
        this.compiled = compiled;
        this.observer = observer;
    }

    /** Throws {@link RuleError} if the guard refuses the file, or it does not compile. */
    public static Model compile(String file, String xml) {
        return new Model(new CompiledModel(file, xml), outcome -> {});
    }

    public String file() {
        return compiled.file();
    }

    /** The facts that it asks for, with their FEEL types. */
    public Map<String, String> inputs() {
        return compiled.inputs();
    }

    public Set<String> decisions() {
        return Collections.unmodifiableSet(compiled.decisions().keySet());
    }

    public List<DecisionTable> tables() {
        return compiled.decisions().values().stream()
                .map(Decision::table)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Throws {@link RuleError} if no row matches, or a fact is missing or of the wrong type. */
    public Outcome decide(String decision, Map<String, ?> facts) {
        return about("", facts::get).outcome(decision);
    }

    /** The subject is how an error names it, such as "bond XS0123". */
    public Evaluation about(String subject, Facts facts) {
        return new Evaluation(compiled, observer, subject, facts);
    }

    /** Every decision's value from Drools alone, remembering nothing: the yardstick for tests and benchmarks. */
    public Map<String, @Nullable Object> decideUnaided(Facts facts) {
        Map<String, @Nullable Object> given = new HashMap<>();
        inputs().keySet().forEach(name -> given.put(name, facts.get(name)));
        return compiled.evaluateAll(given);
    }
}
