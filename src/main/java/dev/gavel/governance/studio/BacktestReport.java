package dev.gavel.governance.studio;

import dev.gavel.engine.drafting.Backtest;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One index's past, with and without a draft. The notes say what could not be worked out. */
public record BacktestReport(
        Instant at, String index, List<Backtest.Point> rebalances, List<Close> levels, List<String> notes) {
    /** The headline level on both sides. */
    public record Close(LocalDate date, @Nullable Double without, double with) {}
}
