package dev.gavel.engine.derived;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.levels.Keys;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.rulebook.YamlFields;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;

/**
 * An index whose leverage follows the underlying's realized volatility.
 *
 * @param lag business days from measuring the volatility to the close at which its leverage is taken up
 * @param threshold the least change of leverage that is worth a rebalance
 */
record RiskControl(
        Reference underlying,
        Target target,
        double maxLeverage,
        RealizedVariance realized,
        int lag,
        double threshold,
        Frequency rebalance)
        implements Recipe {

    static RiskControl read(YamlFields yaml) {
        Keys.positive(yaml, "max_leverage");
        return new RiskControl(
                Reference.read(yaml, "underlying"),
                Target.read(yaml),
                Keys.fraction(yaml, "max_leverage", 0, 10, 1),
                RealizedVariance.read(yaml),
                Keys.whole(yaml, "lag", 0, 20, 3),
                Keys.fraction(yaml, "threshold", 0, 1, 0),
                Frequency.read(yaml));
    }

    @Override
    public List<Reference> references() {
        return List.of(underlying);
    }

    @Override
    public Overlay start(Underlyings underlyings) {
        return new Position(underlyings);
    }

    private final class Position implements Overlay {
        private final LevelRequest request;
        private final BusinessCalendar calendar;
        private final Underlying held;
        private final NavigableMap<LocalDate, Double> variances;
        private double leverage;

        Position(Underlyings underlyings) {
            request = underlyings.request();
            calendar = request.calendar();
            LocalDate base = underlyings.base();
            LocalDate since = calendar.shift(base, -realized.seed() - lag);
            held = underlyings.find(underlying, since);
            variances = realized.of(held.history(base, request.to(), calendar));
            if (variances.floorKey(calendar.shift(base, -lag)) == null) {
                throw new BadInput(
                        "%s needs levels of %s from %s to measure its volatility: %d returns, and a lag of %d days. Supply them, or start later"
                                .formatted(request.index().code(), underlying, since, realized.seed(), lag));
            }
            leverage = leverageFor(base);
        }

        @Override
        public double growth(LocalDate reset, LocalDate day) {
            return 1 + leverage * (held.growth(reset, day) - 1);
        }

        @Override
        public boolean reset(LocalDate day) {
            if (!rebalance.endsOn(day, calendar)) {
                return false;
            }
            double wanted = leverageFor(day);
            boolean worthwhile = Math.abs(wanted - leverage) >= threshold;
            leverage = worthwhile ? wanted : leverage;
            return worthwhile;
        }

        @Override
        public List<Exposure> exposures(LocalDate day) {
            return List.of(new Exposure(held.name(), held.on(day), leverage));
        }

        @Override
        public boolean accruesToReset() {
            return true;
        }

        private double leverageFor(LocalDate day) {
            LocalDate measured = calendar.shift(day, -lag);
            double variance =
                    Objects.requireNonNull(variances.floorEntry(measured)).getValue();
            return Math.min(maxLeverage, target.leverage(variance, measured, request));
        }
    }
}
