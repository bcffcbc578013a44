package dev.gavel.engine.derived;

import dev.gavel.engine.levels.Keys;
import dev.gavel.engine.rulebook.YamlFields;
import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The larger of two exponentially weighted estimates of squared log returns, annualized. Both start from the mean of the
 * first {@code seed} returns.
 */
record RealizedVariance(double shortDecay, double longDecay, int seed, int daysPerYear) {
    static RealizedVariance read(YamlFields yaml) {
        return new RealizedVariance(
                Keys.fraction(yaml, "short_decay", 0, 1, 0.94),
                Keys.fraction(yaml, "long_decay", 0, 1, 0.97),
                Keys.whole(yaml, "seed_days", 1, 1000, 20),
                Keys.whole(yaml, "days_per_year", 1, 366, 252));
    }

    /** A value for each close from the one that completes the seed. */
    NavigableMap<LocalDate, Double> of(NavigableMap<LocalDate, Double> closes) {
        NavigableMap<LocalDate, Double> variances = new TreeMap<>();
        double quick = 0;
        double slow = 0;
        double previous = 0;
        int returns = 0;
        for (var close : closes.entrySet()) {
            double squared = returns == 0 ? 0 : StrictMath.pow(StrictMath.log(close.getValue() / previous), 2);
            quick = returns <= seed ? quick + squared / seed : shortDecay * quick + (1 - shortDecay) * squared;
            slow = returns <= seed ? quick : longDecay * slow + (1 - longDecay) * squared;
            if (returns >= seed) {
                variances.put(close.getKey(), daysPerYear * Math.max(quick, slow));
            }
            previous = close.getValue();
            returns++;
        }
        return variances;
    }
}
