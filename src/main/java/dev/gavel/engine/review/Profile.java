package dev.gavel.engine.review;

import dev.gavel.engine.rebalance.Action;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An index before or after a rebalance, at the same prices and ratings. The mixes are weights, as fractions.
 *
 * @param yield to worst, in percent, and like the modified duration a mean by index weight
 * @param estimated whether those two come from a sample of the bonds
 * @param ratings by letter grade, such as BBB
 */
public record Profile(
        long bonds,
        long issuers,
        double marketValue,
        @Nullable Double yield,
        @Nullable Double duration,
        boolean estimated,
        Map<String, Double> ratings,
        Map<String, Double> sectors,
        Map<String, Double> countries) {

    static Profile of(
            List<ReviewedLine> lines,
            Predicate<Action> holds,
            ToDoubleFunction<ReviewedLine> weight,
            double marketValue,
            Risk risk) {
        List<ReviewedLine> held =
                lines.stream().filter(each -> holds.test(each.line().action())).toList();
        return new Profile(
                held.size(),
                held.stream().map(each -> each.line().issuer()).distinct().count(),
                marketValue,
                risk.meanYield(weight),
                risk.meanDuration(weight),
                risk.isSampled(),
                mix(held, weight, each -> grade(each.line().rating()), "NR"),
                mix(held, weight, ReviewedLine::sector, "Unknown"),
                mix(held, weight, ReviewedLine::country, "Unknown"));
    }

    private static Map<String, Double> mix(
            List<ReviewedLine> held,
            ToDoubleFunction<ReviewedLine> weight,
            Function<ReviewedLine, String> group,
            String unknown) {
        return held.stream()
                .collect(Collectors.groupingBy(
                        group.andThen(name -> name.isEmpty() ? unknown : name),
                        TreeMap::new,
                        Collectors.summingDouble(weight)));
    }

    private static String grade(String rating) {
        return rating.endsWith("+") || rating.endsWith("-") ? rating.substring(0, rating.length() - 1) : rating;
    }
}
