package dev.gavel.engine.bondindex;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The averages of Fixed Income Policies &amp; Practices, Appendix II. */
final class WeightedMean {
    private WeightedMean() {}

    /** An item that lacks the figure is left out, and its weight with it. Null if nothing is left. */
    static <T> @Nullable Double of(List<T> items, ToDoubleFunction<T> weight, Function<T, @Nullable Double> figure) {
        double weights = 0;
        double sum = 0;
        for (T item : items) {
            Double value = figure.apply(item);
            if (value != null) {
                double share = weight.applyAsDouble(item);
                weights += share;
                sum += share * value;
            }
        }
        return weights > 0 ? sum / weights : null;
    }
}
