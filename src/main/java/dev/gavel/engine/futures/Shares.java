package dev.gavel.engine.futures;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Figures by commodity code, in the order of the definition so that sums come out the same every time. */
final class Shares {
    private Shares() {}

    static Map<String, Double> each(List<Commodity> commodities, ToDoubleFunction<Commodity> figure) {
        Map<String, Double> figures = new LinkedHashMap<>();
        commodities.forEach(commodity -> figures.put(commodity.code(), figure.applyAsDouble(commodity)));
        return figures;
    }

    static double of(Map<String, Double> figures, Commodity commodity) {
        return figures.getOrDefault(commodity.code(), 0.0);
    }

    static double sum(Map<String, Double> figures) {
        return figures.values().stream().mapToDouble(figure -> figure).sum();
    }

    /** Each figure as a fraction of their sum. */
    static Map<String, Double> normalized(Map<String, Double> figures) {
        double total = sum(figures);
        Map<String, Double> shares = new LinkedHashMap<>(figures);
        shares.replaceAll((code, figure) -> figure / total);
        return shares;
    }
}
