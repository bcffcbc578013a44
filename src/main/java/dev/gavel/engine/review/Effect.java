package dev.gavel.engine.review;

import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.rebalance.Line;
import dev.gavel.engine.rebalance.Proposal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What an override does to a rebalance.
 *
 * @param rebalance the rebalance date with the override
 * @param bond its subject without it; null if the subject is not a bond
 * @param turnover the share of the index that it moves, as a fraction
 * @param bondsMoved how many bonds change their action or weight
 * @param largest those that change their action, and then those that move most, by a tenth of a basis point at least
 */
public record Effect(
        LocalDate rebalance, @Nullable Subject bond, double turnover, long bondsMoved, List<Shift> largest) {
    private static final int SHOWN = 12;
    private static final double WORTH_SHOWING = 0.00001;
    private static final double ROUNDING = 1e-12;

    /** The rules' own verdict on the bond that an override names. */
    public record Subject(String name, Action byRules, String explanation) {}

    /** One bond without the override, and with it. */
    public record Shift(String id, String name, Action before, Action after, double weightBefore, double weightAfter) {
        public double change() {
            return weightAfter - weightBefore;
        }
    }

    public static Effect between(Proposal without, Proposal with, String subject) {
        Map<String, Line> earlier = without.lines().stream().collect(Collectors.toMap(Line::id, line -> line));
        Line own = earlier.get(subject);
        List<Shift> shifts = new ArrayList<>();
        with.lines().forEach(line -> shifts.add(shift(line, earlier.remove(line.id()), line)));
        earlier.values().forEach(line -> shifts.add(shift(line, line, null)));
        shifts.removeIf(shift -> shift.before() == shift.after() && Math.abs(shift.change()) < ROUNDING);
        shifts.sort(Comparator.comparing((Shift shift) -> shift.before() == shift.after())
                .thenComparing(shift -> -Math.abs(shift.change()))
                .thenComparing(Shift::id));
        return new Effect(
                with.dates().rebalance(),
                own == null ? null : new Subject(own.name(), own.byRules(), own.explanation()),
                shifts.stream().mapToDouble(shift -> Math.abs(shift.change())).sum() / 2,
                shifts.size(),
                shifts.stream()
                        .filter(shift -> shift.before() != shift.after() || Math.abs(shift.change()) >= WORTH_SHOWING)
                        .limit(SHOWN)
                        .toList());
    }

    private static Shift shift(Line bond, @Nullable Line before, @Nullable Line after) {
        return new Shift(bond.id(), bond.name(), action(before), action(after), weight(before), weight(after));
    }

    private static Action action(@Nullable Line line) {
        return line == null ? Action.EXCLUDE : line.action();
    }

    private static double weight(@Nullable Line line) {
        return line == null || line.holding() == null ? 0 : line.holding().weight();
    }
}
