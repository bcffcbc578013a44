package dev.gavel.engine.review;

import dev.gavel.engine.analytics.Yields;
import dev.gavel.engine.rebalance.Line;
import dev.gavel.engine.rebalance.Rebalance;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The yields and durations of an index's bonds, or of an evenly spaced sample of them if there are very many. */
final class Risk {
    private static final int MOST_BONDS = 50_000;

    private record Measured(ReviewedLine bond, double yield, double duration) {}

    private final List<Measured> measured;
    private final boolean sampled;

    Risk(Basis basis, Rebalance rebalance, List<ReviewedLine> lines) {
        int step = 1 + (lines.size() - 1) / MOST_BONDS;
        sampled = step > 1;
        measured = IntStream.range(0, (lines.size() + step - 1) / step)
                .parallel()
                .mapToObj(n -> measure(basis, rebalance, lines.get(n * step)))
                .filter(Objects::nonNull)
                .toList();
    }

    boolean isSampled() {
        return sampled;
    }

    @Nullable
    Double meanYield(ToDoubleFunction<ReviewedLine> weight) {
        return mean(weight, Measured::yield);
    }

    @Nullable
    Double meanDuration(ToDoubleFunction<ReviewedLine> weight) {
        return mean(weight, Measured::duration);
    }

    private @Nullable Double mean(ToDoubleFunction<ReviewedLine> weight, ToDoubleFunction<Measured> figure) {
        double total = 0;
        double weighted = 0;
        for (Measured each : measured) {
            total += weight.applyAsDouble(each.bond());
            weighted += weight.applyAsDouble(each.bond()) * figure.applyAsDouble(each);
        }
        return total > 0 ? weighted / total : null;
    }

    private static @Nullable Measured measure(Basis basis, Rebalance rebalance, ReviewedLine each) {
        Line line = each.line();
        Line.Holding holding = line.action().isHeld() ? line.holding() : rebalance.holdingGoingIn(line.id());
        if (holding == null || line.bond() == null) {
            return null;
        }
        Yields yields = Yields.of(line.bond(), basis.market(), basis.dates().pricing(), holding.price());
        return yields.toWorst() == null || yields.risk() == null
                ? null
                : new Measured(each, yields.toWorst(), yields.risk().modifiedDuration());
    }
}
