package dev.gavel.engine.futures;

import dev.gavel.engine.levels.Collateral;
import dev.gavel.engine.levels.Level;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.Measure;
import dev.gavel.engine.levels.Rates;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;

/** Turns a day's spot level and excess growth into the levels that a futures index publishes. */
record Returns(LevelRequest request, FuturesIndex index, Rates rates) {
    Returns(LevelRequest request, FuturesIndex index) {
        this(request, index, new Rates(request));
    }

    Level base(LocalDate day) {
        double base = request.index().baseLevel();
        Map<Measure, Double> values = new EnumMap<>(Map.of(Measure.SPOT, base, Measure.EXCESS_RETURN, base));
        if (index.collateral() != null) {
            values.put(Measure.TOTAL_RETURN, base);
        }
        return new Level(day, values);
    }

    Level next(Level previous, LocalDate day, double spot, double excessGrowth) {
        Map<Measure, Double> values = new EnumMap<>(Measure.class);
        values.put(Measure.SPOT, spot);
        values.put(Measure.EXCESS_RETURN, previous.value(Measure.EXCESS_RETURN) * excessGrowth);
        Collateral collateral = index.collateral();
        if (collateral != null) {
            double growth = collateral.growth(excessGrowth, rates, previous.date(), day);
            values.put(Measure.TOTAL_RETURN, previous.value(Measure.TOTAL_RETURN) * growth);
        }
        return new Level(day, values).map((measure, value) -> index.rounded() ? Digits.seven(value) : value);
    }
}
