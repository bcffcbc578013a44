package dev.gavel.engine.review;

import dev.gavel.engine.market.Quote;
import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.rebalance.Line;
import dev.gavel.engine.rebalance.Proposal;
import dev.gavel.engine.rebalance.Rebalance;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A proposal in a page of figures. Weights and turnover are fractions.
 *
 * @param turnover one way: half the sum of all changes of weight
 * @param causes by action, and then with the heaviest first
 * @param concerns how many bonds need a decision, for each kind of concern
 * @param pricedThrough the date of the newest price of any constituent
 */
public record Summary(
        Map<Action, Long> counts,
        double turnover,
        Profile before,
        Profile after,
        List<Cause> causes,
        Map<String, Long> concerns,
        List<CappedIssuer> capped,
        List<String> warnings,
        @Nullable LocalDate pricedThrough) {

    /** The weight is what the bonds gain together, and so negative for deletions. */
    public record Cause(Action action, String name, long bonds, double weight) {}

    public record CappedIssuer(String issuer, double before, double uncapped, double after) {}

    static Summary of(
            Basis basis, Rebalance rebalance, Proposal proposal, List<ReviewedLine> lines, double valueBefore) {
        Map<Action, Long> counts = new EnumMap<>(Action.class);
        lines.forEach(each -> counts.merge(each.line().action(), 1L, Long::sum));
        List<ReviewedLine> inIndex = lines.stream()
                .filter(each -> each.line().action() != Action.EXCLUDE)
                .toList();
        double value = inIndex.stream().mapToDouble(Summary::marketValue).sum();
        Risk risk = new Risk(basis, rebalance, inIndex);
        return new Summary(
                counts,
                valueBefore == 0
                        ? 0
                        : inIndex.stream()
                                        .mapToDouble(each -> Math.abs(each.weightChange()))
                                        .sum()
                                / 2,
                Profile.of(inIndex, Action::wasHeld, ReviewedLine::weightBefore, valueBefore, risk),
                Profile.of(inIndex, Action::isHeld, ReviewedLine::weight, value, risk),
                causes(inIndex),
                concerns(lines),
                capped(proposal.cappedIssuers(), inIndex, value),
                proposal.warnings(),
                pricedThrough(basis, inIndex));
    }

    public long count(Action action) {
        return counts.getOrDefault(action, 0L);
    }

    /** What the bonds with an action gain together. */
    public double weight(Action action) {
        return causes.stream()
                .filter(cause -> cause.action() == action)
                .mapToDouble(Cause::weight)
                .sum();
    }

    /** Members that have no weight, and so stand in the way of approval. */
    public long unvalued() {
        return concerns.getOrDefault(Review.UNVALUED, 0L);
    }

    public long concerned() {
        return concerns.values().stream().mapToLong(Long::longValue).sum();
    }

    private static List<Cause> causes(List<ReviewedLine> lines) {
        record Heading(Action action, String name) {}
        return lines.stream()
                .filter(each -> !each.cause().isEmpty())
                .collect(Collectors.groupingBy(
                        each -> new Heading(each.line().action(), each.cause()),
                        Collectors.summarizingDouble(ReviewedLine::weightChange)))
                .entrySet()
                .stream()
                .map(group -> new Cause(
                        group.getKey().action(),
                        group.getKey().name(),
                        group.getValue().getCount(),
                        group.getValue().getSum()))
                .sorted(Comparator.comparing(Cause::action)
                        .thenComparing(cause -> -Math.abs(cause.weight()))
                        .thenComparing(Cause::name))
                .toList();
    }

    private static Map<String, Long> concerns(List<ReviewedLine> lines) {
        List<String> urgent = List.of(Review.LATE_NEWS, Review.UNVALUED);
        Map<String, Long> concerns = new TreeMap<>(Comparator.comparing((String concern) -> -urgent.indexOf(concern))
                .thenComparing(concern -> concern));
        lines.stream()
                .filter(each -> !each.concern().isEmpty())
                .forEach(each -> concerns.merge(each.concern(), 1L, Long::sum));
        return concerns;
    }

    private static List<CappedIssuer> capped(List<String> issuers, List<ReviewedLine> lines, double value) {
        Set<String> names = new HashSet<>(issuers);
        return lines.stream()
                .filter(each -> names.contains(each.line().issuer()))
                .collect(Collectors.groupingBy(each -> each.line().issuer()))
                .entrySet()
                .stream()
                .map(issuer -> new CappedIssuer(
                        issuer.getKey(),
                        sum(issuer.getValue(), ReviewedLine::weightBefore),
                        sum(issuer.getValue(), Summary::marketValue) / value,
                        sum(issuer.getValue(), ReviewedLine::weight)))
                .sorted(Comparator.comparing(CappedIssuer::uncapped).reversed().thenComparing(CappedIssuer::issuer))
                .toList();
    }

    private static @Nullable LocalDate pricedThrough(Basis basis, List<ReviewedLine> lines) {
        return lines.parallelStream()
                .map(each -> basis.market()
                        .dossier(each.line().id())
                        .lastQuoted(basis.dates().pricing()))
                .filter(Objects::nonNull)
                .map(Quote::date)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    private static double sum(List<ReviewedLine> lines, ToDoubleFunction<ReviewedLine> figure) {
        return lines.stream().mapToDouble(figure).sum();
    }

    private static double marketValue(ReviewedLine each) {
        Line.Holding holding = each.line().holding();
        return holding == null ? 0 : holding.marketValue();
    }
}
