package dev.gavel.engine.rebalance;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rebalance.subjects.WaitingPeriod;
import dev.gavel.engine.rulebook.CrossRules;
import dev.gavel.engine.rulebook.DecisionTable;
import dev.gavel.engine.rulebook.Evaluation;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Model;
import dev.gavel.engine.rulebook.Outcome;
import dev.gavel.engine.rulebook.Rulebook;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The rule files that decide one index. */
final class Methodology {
    private static final String LIFE = "Life";
    private static final String WAITING_PERIODS = "Waiting periods";

    final Rulebook rulebook;
    final IndexDefinition index;
    final Conventions conventions;
    final EventPolicy events;
    final CompositeRating.Method ratingMethod;
    final Model common;
    final Model own;
    final Model actions;
    final List<String> commonChecks;
    final List<String> ownChecks;
    final List<CrossRules> crossRules;
    private final Map<String, Integer> severities = new ConcurrentHashMap<>();

    Methodology(Rulebook rulebook, IndexDefinition index) {
        this.rulebook = rulebook;
        this.index = index;
        conventions = new Conventions(rulebook, index);
        events = new EventPolicy(rulebook);
        ratingMethod = conventions.of("Composite rating").choice("method", CompositeRating.Method.class);
        common = rulebook.model("common/eligibility.dmn");
        own = rulebook.model(index.methodology() + "/eligibility.dmn");
        actions = rulebook.model("common/actions.dmn");
        commonChecks =
                checks(common).stream().filter(table -> !table.equals(LIFE)).toList();
        ownChecks = checks(own);
        crossRules = drlFiles(rulebook, index).map(rulebook::crossRules).toList();
        refuseIgnoredCriteria();
    }

    static Stream<String> drlFiles(Rulebook rulebook, IndexDefinition index) {
        return rulebook.files().keySet().stream()
                .filter(file -> file.startsWith(index.methodology() + "/") && file.endsWith(".drl"));
    }

    static Outcome life(Evaluation common) {
        return common.outcome(LIFE);
    }

    /** A methodology that asks whether the index checks ratings leaves it to the index. */
    boolean checksRatings() {
        return own.inputs().containsKey(CriteriaFacts.factFor("rating"))
                ? index.criteria().rating().checked()
                : own.inputs().containsKey("rating_score");
    }

    boolean asksFor(Class<?> subject) {
        return crossRules.stream().anyMatch(rules -> rules.asksFor(subject));
    }

    List<WaitingPeriod> waitingPeriods() {
        if (!own.decisions().contains(WAITING_PERIODS)) {
            return List.of();
        }
        Outcome periods = own.decide(WAITING_PERIODS, Map.of("methodology", index.methodology()));
        return periods.hits().get(0).outputs().keySet().stream()
                .map(name -> new WaitingPeriod(name, periods.whole(name)))
                .toList();
    }

    int severity(String reason) {
        Integer known = severities.get(reason);
        return known != null
                ? known
                : severities.computeIfAbsent(
                        reason,
                        key -> actions.decide("Severity", Map.of("reason", key)).whole("severity"));
    }

    private static List<String> checks(Model model) {
        return model.tables().stream()
                .filter(table -> table.hasOutput(Finding.REASON))
                .map(DecisionTable::name)
                .toList();
    }

    /** A limit that no table reads would look as if it applied. */
    private void refuseIgnoredCriteria() {
        List<String> ignored = index.criteria().keys().stream()
                .filter(key -> Stream.of(common, own)
                        .noneMatch(model -> model.inputs().containsKey(CriteriaFacts.factFor(key))))
                .sorted()
                .map(key -> "%s: criteria.%s would have no effect, because no table of the methodology %s reads it"
                        .formatted(index.file(), key, index.methodology()))
                .toList();
        if (!ignored.isEmpty()) {
            throw new BadInput(ignored);
        }
    }
}
