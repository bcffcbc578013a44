package dev.gavel.engine.bondindex;

import dev.gavel.engine.bondindex.ChildRule.Child;
import dev.gavel.engine.levels.Level;
import dev.gavel.engine.levels.LevelSeries;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** An index's children, which come and go with their members (Fixed Income Policies &amp; Practices, Child Indices). */
final class Children {
    private final Setting setting;
    private final String parentCode;
    private final String parentName;
    private final List<ChildRule> rules;
    private final Map<String, Basket> live = new TreeMap<>();
    private final List<LevelSeries> ended = new ArrayList<>();

    Children(Setting setting, String parentCode, String parentName, List<ChildRule> rules) {
        this.setting = setting;
        this.parentCode = parentCode;
        this.parentName = parentName;
        this.rules = rules;
    }

    /** Shares out a new composition. A child that had no members starts a new series at the given base. */
    void rebalance(List<Position> positions, Level base) {
        Map<String, List<Position>> members = new HashMap<>();
        for (Position position : positions) {
            for (ChildRule rule : position.par() > 0 ? rules : List.<ChildRule>of()) {
                rule.childOf(position, base.date())
                        .ifPresent(child -> members.computeIfAbsent(
                                        basket(child, base).code(), code -> new ArrayList<>())
                                .add(position));
            }
        }
        List<Position> remainders =
                positions.stream().filter(position -> position.par() == 0).toList();
        for (Basket child : List.copyOf(live.values())) {
            List<Position> held = members.get(child.code());
            if (held == null) {
                ended.add(child.series());
                live.remove(child.code());
            } else {
                held.addAll(owedTo(child, remainders));
                child.hold(held);
            }
        }
    }

    Collection<Basket> live() {
        return live.values();
    }

    List<LevelSeries> series() {
        List<LevelSeries> all = new ArrayList<>(ended);
        live.values().forEach(child -> all.add(child.series()));
        all.sort(Comparator.comparing(LevelSeries::code)
                .thenComparing(series -> series.base().date()));
        return all;
    }

    private Basket basket(Child child, Level base) {
        return live.computeIfAbsent(
                parentCode + "." + child.code(),
                code -> new Basket(setting, code, parentName + ": " + child.name(), base));
    }

    /** A coupon that a departed bond still owes stays with the child that held the bond. */
    private static List<Position> owedTo(Basket child, List<Position> remainders) {
        if (remainders.isEmpty()) {
            return List.of();
        }
        Set<String> held =
                child.positions().stream().map(position -> position.bond().id()).collect(Collectors.toSet());
        return remainders.stream()
                .filter(position -> held.contains(position.bond().id()))
                .toList();
    }
}
