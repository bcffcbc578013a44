package dev.gavel.governance.proposals.web;

import dev.gavel.engine.market.RatingScale;
import dev.gavel.engine.review.Profile;
import dev.gavel.engine.review.Summary;
import dev.gavel.governance.platform.web.Chart;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** An index's weights before and after, as charts. */
final class Mixes {
    private static final int MOST_BARS = 12;
    private static final String OTHERS = "All others";

    private Mixes() {}

    static List<Chart> of(Summary summary) {
        List<Chart> charts = new ArrayList<>();
        Map<String, Double> before = summary.before().ratings();
        Map<String, Double> after = summary.after().ratings();
        List<String> grades = names(before, after)
                .sorted(Comparator.comparing(
                        grade -> grade.equals("NR") ? Integer.MAX_VALUE : RatingScale.score(grade)))
                .toList();
        charts.add(shifts(summary.before(), summary.after()));
        charts.add(fill(Chart.bars("Ratings", grades), before, after));
        charts.add(largest(
                "Countries", summary.before().countries(), summary.after().countries()));
        charts.add(
                largest("Sectors", summary.before().sectors(), summary.after().sectors()));
        List<Summary.CappedIssuer> capped =
                summary.capped().stream().limit(MOST_BARS).toList();
        if (!capped.isEmpty()) {
            charts.add(Chart.rows(
                            "Capped issuers",
                            capped.stream().map(Summary.CappedIssuer::issuer).toList())
                    .series(
                            "Before",
                            capped.stream().map(issuer -> 100 * issuer.before()).toList())
                    .series(
                            "After",
                            capped.stream().map(issuer -> 100 * issuer.after()).toList())
                    .series(
                            "Without the cap",
                            capped.stream()
                                    .map(issuer -> 100 * issuer.uncapped())
                                    .toList())
                    .unit("%"));
        }
        return charts;
    }

    /** A month moves a broad index by too little to show between two bars. */
    private static Chart shifts(Profile before, Profile after) {
        Map<String, Double> points = new TreeMap<>();
        Map<String, Function<Profile, Map<String, Double>>> mixes =
                Map.of("Rated ", Profile::ratings, "Sector: ", Profile::sectors, "Country: ", Profile::countries);
        mixes.forEach((label, mix) -> {
            mix.apply(after).forEach((name, weight) -> points.merge(label + name, 10_000 * weight, Double::sum));
            mix.apply(before).forEach((name, weight) -> points.merge(label + name, -10_000 * weight, Double::sum));
        });
        List<Map.Entry<String, Double>> largest = points.entrySet().stream()
                .sorted(Comparator.comparing(shift -> -Math.abs(shift.getValue())))
                .limit(MOST_BARS)
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .toList();
        return Chart.rows(
                        "Largest shifts of weight",
                        largest.stream().map(Map.Entry::getKey).toList())
                .series(
                        "Change",
                        largest.stream()
                                .map(shift -> Math.rint(10 * shift.getValue()) / 10)
                                .toList())
                .unit(" bp");
    }

    private static Chart largest(String title, Map<String, Double> before, Map<String, Double> after) {
        List<String> all = names(before, after)
                .sorted(Comparator.comparing(
                        name -> -Math.max(before.getOrDefault(name, 0.0), after.getOrDefault(name, 0.0))))
                .toList();
        List<String> shown = all.size() <= MOST_BARS
                ? all
                : Stream.concat(all.stream().limit(MOST_BARS - 1), Stream.of(OTHERS))
                        .toList();
        return fill(Chart.rows(title, shown), folded(before, shown), folded(after, shown));
    }

    private static Map<String, Double> folded(Map<String, Double> weights, List<String> shown) {
        Map<String, Double> folded = new HashMap<>();
        weights.forEach((name, weight) -> folded.merge(shown.contains(name) ? name : OTHERS, weight, Double::sum));
        return folded;
    }

    private static Chart fill(Chart chart, Map<String, Double> before, Map<String, Double> after) {
        return chart.series("Before", percents(chart, before))
                .series("After", percents(chart, after))
                .unit("%");
    }

    private static List<Double> percents(Chart chart, Map<String, Double> weights) {
        return chart.labels().stream()
                .map(name -> 100 * weights.getOrDefault(name, 0.0))
                .toList();
    }

    private static Stream<String> names(Map<String, Double> before, Map<String, Double> after) {
        return Stream.concat(before.keySet().stream(), after.keySet().stream()).distinct();
    }
}
