package dev.gavel.engine.options;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.levels.Keys;
import dev.gavel.engine.market.Coded;
import dev.gavel.engine.rulebook.YamlFields;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** When an options index changes its positions, and to what. */
sealed interface Plan {
    /** The last day on or before {@code day} on which it takes up new positions. */
    LocalDate lastRoll(LocalDate day, BusinessCalendar calendar);

    /** The positions to take up at a day's close. The function gives the underlying's price for an expiry. */
    Portfolio positions(LocalDate day, BusinessCalendar calendar, ToDoubleFunction<LocalDate> underlying);

    static Plan read(YamlFields yaml) {
        if (yaml.has("legs") == yaml.has("positions")) {
            yaml.problem("legs", "or positions must be given, and not both");
        }
        return yaml.has("positions") ? Dated.read(yaml) : Rolling.read(yaml);
    }

    private static Portfolio.Asset asset(YamlFields yaml) {
        yaml.require("type");
        return yaml.choice("type", Portfolio.Asset.class, Portfolio.Asset.UNDERLYING);
    }

    private static double quantity(YamlFields yaml) {
        yaml.require("quantity");
        return yaml.number("quantity", 0);
    }

    private static LocalDate date(YamlFields yaml, String key) {
        yaml.require(key);
        return Objects.requireNonNullElse(yaml.date(key), LocalDate.EPOCH);
    }

    /** The same legs, bought afresh at each expiry: the third Friday, or the business day before it. */
    record Rolling(List<Leg> legs, Cycle cycle, @Nullable Double strikeStep) implements Plan {
        enum Cycle implements Coded {
            MONTHLY,
            QUARTERLY
        }

        /** A strike is {@code moneyness} times the underlying's price, and so is each unit of cash. */
        record Leg(Portfolio.Asset asset, double quantity, double moneyness) {}

        static Rolling read(YamlFields yaml) {
            List<Leg> legs = new ArrayList<>();
            for (YamlFields leg : yaml.sections("legs")) {
                Keys.positive(leg, "moneyness");
                legs.add(new Leg(asset(leg), quantity(leg), Keys.fraction(leg, "moneyness", 0, 5, 1)));
            }
            return new Rolling(
                    legs, yaml.choice("roll", Cycle.class, Cycle.MONTHLY), Keys.positive(yaml, "strike_step"));
        }

        @Override
        public LocalDate lastRoll(LocalDate day, BusinessCalendar calendar) {
            return expiries(day, -1, calendar)
                    .filter(expiry -> !expiry.isAfter(day))
                    .findFirst()
                    .orElseThrow();
        }

        @Override
        public Portfolio positions(LocalDate day, BusinessCalendar calendar, ToDoubleFunction<LocalDate> underlying) {
            LocalDate expiry =
                    expiries(day, 1, calendar).filter(day::isBefore).findFirst().orElseThrow();
            Portfolio portfolio = Portfolio.EMPTY;
            for (Leg leg : legs) {
                double strike = strike(leg.moneyness * underlying.applyAsDouble(expiry));
                portfolio = portfolio.plus(
                        leg.asset,
                        leg.asset == Portfolio.Asset.CASH ? leg.quantity * strike : leg.quantity,
                        type -> new OptionContract(type, expiry, strike));
            }
            return portfolio;
        }

        /** The first listed strike at or above a price. Twelve digits keep 1.1 × 100 from counting as above 110. */
        private double strike(double price) {
            BigDecimal wanted = new BigDecimal(price, new MathContext(12));
            if (strikeStep == null) {
                return wanted.doubleValue();
            }
            BigDecimal step = BigDecimal.valueOf(strikeStep);
            return wanted.divide(step, 0, RoundingMode.CEILING).multiply(step).doubleValue();
        }

        private Stream<LocalDate> expiries(LocalDate from, int direction, BusinessCalendar calendar) {
            return Stream.iterate(YearMonth.from(from), month -> month.plusMonths(direction))
                    .filter(month -> cycle == Cycle.MONTHLY || month.getMonthValue() % 3 == 0)
                    .map(month -> calendar.onOrBefore(
                            month.atDay(1).with(TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.FRIDAY))));
        }
    }

    /** Positions that the definition lists, each held from the close of its date. */
    record Dated(NavigableMap<LocalDate, Portfolio> portfolios) implements Plan {
        static Dated read(YamlFields yaml) {
            NavigableMap<LocalDate, Portfolio> portfolios = new TreeMap<>();
            for (YamlFields position : yaml.sections("positions")) {
                LocalDate from = date(position, "from");
                portfolios.put(
                        from,
                        portfolios
                                .getOrDefault(from, Portfolio.EMPTY)
                                .plus(asset(position), quantity(position), type -> contract(position, type, from)));
            }
            return new Dated(portfolios);
        }

        @Override
        public LocalDate lastRoll(LocalDate day, BusinessCalendar calendar) {
            LocalDate roll = portfolios.floorKey(day);
            if (roll == null) {
                throw new BadInput("options.positions has no position dated on or before " + day);
            }
            return roll;
        }

        @Override
        public Portfolio positions(LocalDate day, BusinessCalendar calendar, ToDoubleFunction<LocalDate> underlying) {
            return Objects.requireNonNull(portfolios.get(lastRoll(day, calendar)));
        }

        private static OptionContract contract(YamlFields position, OptionType type, LocalDate from) {
            position.require("strike");
            LocalDate expiry = date(position, "expiry");
            if (!expiry.isAfter(from)) {
                position.problem("expiry", "must be after from");
            }
            return new OptionContract(type, expiry, Keys.positive(position, "strike", 1));
        }
    }
}
