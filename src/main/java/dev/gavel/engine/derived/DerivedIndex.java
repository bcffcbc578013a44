package dev.gavel.engine.derived;

import dev.gavel.engine.levels.Collateral;
import dev.gavel.engine.levels.Level;
import dev.gavel.engine.levels.Measure;
import dev.gavel.engine.levels.Note;
import dev.gavel.engine.levels.Rates;
import dev.gavel.engine.levels.Sheet;
import dev.gavel.engine.levels.Strategy;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chains an overlay's growth from reset to reset, and adds the collateral's interest. */
final class DerivedIndex implements Strategy {
    private final Underlyings underlyings;
    private final Overlay overlay;
    private final @Nullable Collateral collateral;
    private final Level base;
    private Level atReset;
    private double cashSinceReset = 1;

    DerivedIndex(Underlyings underlyings, Recipe recipe, @Nullable Collateral collateral) {
        this.underlyings = underlyings;
        this.overlay = recipe.start(underlyings);
        this.collateral = collateral;
        double level = underlyings.request().index().baseLevel();
        base = atReset = new Level(
                underlyings.base(),
                collateral == null
                        ? Map.of(Measure.EXCESS_RETURN, level)
                        : Map.of(Measure.EXCESS_RETURN, level, Measure.TOTAL_RETURN, level));
    }

    @Override
    public Level open(LocalDate day) {
        return base;
    }

    @Override
    public Level close(Level previous, LocalDate day) {
        noteZeros(previous.date(), day);
        double growth = overlay.growth(atReset.date(), day);
        double excess = atReset.value(Measure.EXCESS_RETURN) * growth;
        Map<Measure, Double> values = new EnumMap<>(Map.of(Measure.EXCESS_RETURN, excess));
        Rates rates = underlyings.rates();
        if (collateral != null && overlay.accruesToReset()) {
            cashSinceReset *= 1 + collateral.simpleInterest(rates, previous.date(), day);
            values.put(Measure.TOTAL_RETURN, atReset.value(Measure.TOTAL_RETURN) * (growth + cashSinceReset - 1));
        } else if (collateral != null) {
            double funded =
                    excess / previous.value(Measure.EXCESS_RETURN) + collateral.interest(rates, previous.date(), day);
            values.put(Measure.TOTAL_RETURN, previous.value(Measure.TOTAL_RETURN) * funded);
        }
        Level level = new Level(day, values);
        if (overlay.reset(day)) {
            atReset = level;
            cashSinceReset = 1;
        }
        return level;
    }

    @Override
    public Sheet constituents(Level close) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        overlay.exposures(close.date())
                .forEach(each -> rows.add(Arrays.asList(each.name(), each.level(), each.weight(), atReset.date())));
        return new Sheet(
                close.date(), Sheet.CONSTITUENTS, List.of("underlying", "level", "exposure", "last_reset"), rows);
    }

    private void noteZeros(LocalDate previous, LocalDate day) {
        for (Underlying each : underlyings.found()) {
            if (each.exhausted().isAfter(previous) && !each.exhausted().isAfter(day)) {
                String text =
                        each.name() + " closed at zero or less. It counts as zero, and has no return from here on.";
                underlyings.request().observer().note(new Note(day, each.name(), text));
            }
        }
    }
}
