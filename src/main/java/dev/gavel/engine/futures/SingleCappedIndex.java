package dev.gavel.engine.futures;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.levels.Level;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.Measure;
import dev.gavel.engine.levels.Sheet;
import dev.gavel.engine.levels.Strategy;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An index of single-commodity indices: one at its cap and the rest equal, reset at each month's last close. */
final class SingleCappedIndex implements Strategy {
    private static final List<String> COLUMNS = List.of("commodity", "spot", "excess_return", "reset_weight", "weight");

    private final Returns returns;
    private final BusinessCalendar calendar;
    private final List<Part> parts = new ArrayList<>();
    private Map<Measure, Double> atReset = Map.of();

    private static final class Part {
        private final String code;
        private final double weight;
        private final RollingIndex index;
        private Level now;
        private Level atReset;

        Part(String code, double weight, RollingIndex index, LocalDate day) {
            this.code = code;
            this.weight = weight;
            this.index = index;
            now = atReset = index.open(day);
        }

        /** A commodity whose own index has closed at zero adds nothing from then on. */
        void close(LocalDate day) {
            now = now.headline() <= 0 ? now : index.close(now, day).map((measure, value) -> Math.max(0, value));
        }

        double share(Measure measure) {
            if (atReset.value(measure) <= 0) {
                throw new BadInput(
                        "The index of %s alone closed at zero before %s, so it cannot be given a weight again"
                                .formatted(code, atReset.date().plusDays(1)));
            }
            return weight * now.value(measure) / atReset.value(measure);
        }
    }

    SingleCappedIndex(LevelRequest request, FuturesIndex index) {
        this.returns = new Returns(request, index);
        this.calendar = request.calendar();
    }

    @Override
    public Level open(LocalDate day) {
        LevelRequest request = returns.request();
        FuturesIndex index = returns.index();
        Exchange exchange = new Exchange(request, index);
        double featured = cap(exchange, "largest");
        double other = (1 - featured) / (index.commodities().size() - 1);
        if (other < 0 || other > cap(exchange, "other")) {
            throw new BadInput("The caps leave %d commodities no way to share the index"
                    .formatted(index.commodities().size()));
        }
        List<UnscheduledRoll> orders = UnscheduledRoll.of(request, index.codes());
        for (Commodity each : index.commodities()) {
            double weight = each.code().equals(index.weighting().featured()) ? featured : other;
            parts.add(new Part(each.code(), weight, new RollingIndex(request, index.only(each), orders), day));
        }
        Level base = returns.base(day);
        atReset = base.values();
        return base;
    }

    @Override
    public Level close(Level previous, LocalDate day) {
        if (previous.date().equals(calendar.lastBusinessDay(YearMonth.from(previous.date())))) {
            atReset = previous.values();
            parts.forEach(part -> part.atReset = part.now);
        }
        parts.forEach(part -> part.close(day));
        return returns.next(
                previous,
                day,
                level(Measure.SPOT),
                level(Measure.EXCESS_RETURN) / previous.value(Measure.EXCESS_RETURN));
    }

    @Override
    public Sheet constituents(Level close) {
        double total = growth(Measure.EXCESS_RETURN);
        List<List<@Nullable Object>> rows = new ArrayList<>();
        parts.stream()
                .sorted(Comparator.comparing(part -> part.code))
                .forEach(part -> rows.add(Arrays.asList(
                        part.code,
                        part.now.value(Measure.SPOT),
                        part.now.value(Measure.EXCESS_RETURN),
                        part.weight,
                        part.share(Measure.EXCESS_RETURN) / total)));
        return new Sheet(close.date(), Sheet.CONSTITUENTS, COLUMNS, rows);
    }

    private double level(Measure measure) {
        return Objects.requireNonNull(atReset.get(measure)) * growth(measure);
    }

    private double growth(Measure measure) {
        return parts.stream().mapToDouble(part -> part.share(measure)).sum();
    }

    private static double cap(Exchange exchange, String standing) {
        return exchange.decide("Cap", Map.of("capping", "single", "standing", standing))
                .number("cap")
                .doubleValue();
    }
}
