package dev.gavel.engine.rulebook;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A model applied to one subject. Each decision is made when it is first asked for. For one thread only. */
public final class Evaluation implements Facts {
    private final CompiledModel model;
    private final Consumer<Outcome> observer;
    private final String subject;
    private final Facts facts;
    private final @Nullable Outcome[] outcomes;

    Evaluation(CompiledModel model, Consumer<Outcome> observer, String subject, Facts facts) {
        this.model = model;
        this.observer = observer;
        this.subject = subject;
        this.facts = facts;
        this.outcomes = new Outcome[model.decisions().size()];
    }

    public Outcome outcome(String decision) {
        return outcome(find(decision));
    }

    /** A decision's value, or else a fact. */
    @Override
    public @Nullable Object get(String name) {
        Decision decision = model.decisions().get(name);
        return decision == null ? facts.get(name) : outcome(decision).value();
    }

    /** The decisions made so far, each with what it was given and the rows that matched. */
    public List<Step> steps() {
        return outcomes().stream().map(this::step).toList();
    }

    /** The decisions made so far. */
    public List<Outcome> outcomes() {
        return Arrays.stream(outcomes).filter(Objects::nonNull).toList();
    }

    private Step step(Outcome outcome) {
        return new Step(
                model.file(),
                outcome.decision(),
                given(find(outcome.decision())),
                outcome.table(),
                outcome.rowNumbers(),
                outcome.hits().get(0).outputs(),
                outcome.clause(),
                outcome.hits().stream().map(hit -> hit.sentence().with(this)).collect(Collectors.joining(". ")));
    }

    private Decision find(String name) {
        Decision decision = model.decisions().get(name);
        if (decision == null) {
            throw new RuleError("%s has no table \"%s\", which Gavel needs".formatted(model.file(), name));
        }
        return decision;
    }

    private Outcome outcome(Decision decision) {
        Outcome outcome = outcomes[decision.position()];
        if (outcome == null) {
            outcome = decision.decide(this, () -> model.judge(decision, given(decision), subject));
            outcomes[decision.position()] = outcome;
            observer.accept(outcome);
        }
        return outcome;
    }

    private Map<String, @Nullable Object> given(Decision decision) {
        Map<String, @Nullable Object> given = new LinkedHashMap<>();
        decision.inputs().forEach(input -> given.put(input.name(), Values.forFeel(get(input.name()))));
        return given;
    }
}
