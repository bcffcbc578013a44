package dev.gavel.engine.rebalance;

import dev.gavel.engine.market.Countries;
import dev.gavel.engine.rulebook.Conclusions;
import dev.gavel.engine.rulebook.Step;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Why one bond is in or out.
 *
 * @param line without its weight, which depends on all the others
 * @param facts what the rules could ask about it, in the order of {@link BondFacts#all}
 * @param steps the table rows and rules that decided it
 */
public record Explanation(Line line, Map<String, @Nullable Object> facts, List<Step> steps) {

    static Explanation of(Candidate bond, Verdict verdict, Line line, List<Conclusions.Conclusion> more) {
        Cutoff cutoff = bond.cutoff;
        List<Step> steps = new ArrayList<>();
        cutoff.market
                .eventsOf(bond.bond, cutoff.dates.reference())
                .forEach(event -> steps.addAll(cutoff.methodology.events.steps(event)));
        Countries countries = bond.bond.countries();
        Stream.of(countries.domicile(), countries.incorporation(), countries.risk(), countries.guarantor())
                .filter(Objects::nonNull)
                .distinct()
                .forEach(country -> steps.addAll(cutoff.countries.steps(country)));
        Stream.concat(bond.conclusions().stream(), more.stream())
                .forEach(conclusion -> steps.add(conclusion.step(bond)));
        Stream.of(bond.common(), bond.own(), verdict.decision()).forEach(model -> steps.addAll(model.steps()));
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        BondFacts.all().forEach(fact -> facts.put(fact.name(), bond.get(fact.name())));
        return new Explanation(line, facts, List.copyOf(steps));
    }
}
