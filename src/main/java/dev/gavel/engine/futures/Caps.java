package dev.gavel.engine.futures;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.Outcome;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Caps the weights of commodities or of components, and shares out the excess (Commodity Index Mathematics, Capped Indices). */
final class Caps {
    private static final double ROUNDING = 1e-12;

    private final List<Commodity> commodities;
    private final Map<String, Double> headline;
    private final Weighting.Cap capping;
    private final Exchange exchange;
    private final Reasons reasons;
    private final Map<String, Double> weights = new LinkedHashMap<>();
    private final Map<String, String> sectors = new HashMap<>();
    private final Set<String> capped = new HashSet<>();
    private final Map<String, Double> uncappedWeights;
    private final String largest;

    Caps(FuturesIndex index, Map<String, Double> headline, Exchange exchange, Reasons reasons) {
        this.commodities = index.commodities();
        this.headline = headline;
        this.capping = index.weighting().cap();
        this.exchange = exchange;
        this.reasons = reasons;
        for (Commodity each : commodities) {
            if (Shares.of(headline, each) > 0) {
                weights.merge(nameOf(each), Shares.of(headline, each), Double::sum);
                sectors.put(nameOf(each), capping == Weighting.Cap.COMMODITY ? each.sector() : "");
            }
        }
        uncappedWeights = Map.copyOf(weights);
        largest = Collections.max(weights.entrySet(), Map.Entry.comparingByValue())
                .getKey();
    }

    /** Each commodity's target weight. The members of a component keep their proportions. */
    Map<String, Double> targets() {
        double room = weights.keySet().stream().mapToDouble(this::limit).sum();
        if (room < 1 - ROUNDING) {
            throw new BadInput("The caps let %d names hold only %s of the index: it needs more of them, by %s"
                    .formatted(weights.size(), Digits.percent(room), capping.code()));
        }
        cap(inBreach().stream().filter(largest::equals).toList());
        for (List<String> names = inBreach(); !names.isEmpty(); names = inBreach()) {
            cap(names);
        }
        return Shares.each(
                commodities,
                each -> Shares.of(headline, each)
                        * weight(nameOf(each))
                        / uncappedWeights.getOrDefault(nameOf(each), 1.0));
    }

    private List<String> inBreach() {
        return uncapped(name -> weight(name) > limit(name) + ROUNDING);
    }

    private void cap(List<String> names) {
        Map<String, Double> excess = new LinkedHashMap<>();
        for (String name : names) {
            explain(name);
            excess.merge(sectorOf(name), weight(name) - limit(name), Double::sum);
            weights.put(name, limit(name));
            capped.add(name);
        }
        double homeless = 0;
        for (var sector : excess.entrySet()) {
            List<String> neighbours = uncapped(name -> sectorOf(name).equals(sector.getKey()));
            share(sector.getValue(), neighbours);
            homeless += neighbours.isEmpty() ? sector.getValue() : 0;
        }
        share(homeless, uncapped(name -> true));
    }

    private void share(double excess, List<String> names) {
        double held = names.stream().mapToDouble(this::weight).sum();
        names.forEach(name -> weights.put(name, weight(name) * (1 + excess / held)));
    }

    private void explain(String name) {
        Map<String, Object> facts = facts(name);
        Outcome rule = exchange.decide("Cap", facts);
        String sentence = "%s would weigh %s%s, and is capped at %s. %s"
                .formatted(
                        name,
                        Digits.percent(weight(name)),
                        weight(name) > uncappedWeights.getOrDefault(name, 0.0) ? " with the excess of others" : "",
                        Digits.percent(limit(name)),
                        rule.sentence(facts::get));
        commodities.stream()
                .filter(each -> nameOf(each).equals(name))
                .forEach(each -> reasons.limit(each.code(), sentence, rule.clause()));
    }

    private List<String> uncapped(Predicate<String> test) {
        return weights.keySet().stream()
                .filter(name -> !capped.contains(name) && test.test(name))
                .toList();
    }

    private double limit(String name) {
        return exchange.decide("Cap", facts(name)).number("cap").doubleValue();
    }

    private Map<String, Object> facts(String name) {
        return Map.of("capping", capping.code(), "standing", name.equals(largest) ? "largest" : "other");
    }

    private double weight(String name) {
        return weights.getOrDefault(name, 0.0);
    }

    private String sectorOf(String name) {
        return sectors.getOrDefault(name, "");
    }

    private String nameOf(Commodity commodity) {
        return capping == Weighting.Cap.COMPONENT ? commodity.component() : commodity.code();
    }
}
