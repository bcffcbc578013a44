package dev.gavel.engine.options;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.levels.Calculation;
import dev.gavel.engine.levels.Level;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.Measure;
import dev.gavel.engine.levels.Sheet;
import dev.gavel.engine.levels.Strategy;
import dev.gavel.engine.tabular.Cells;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Follows the value of a portfolio of an underlying and its options. On a roll day the old portfolio earns the return up
 * to the trade, and the new one from the trade to the close. Dividends and premiums are reinvested in the whole.
 */
final class OptionStrategy implements Strategy {
    private final LevelRequest request;
    private final Plan plan;
    private final BusinessCalendar calendar;
    private final OptionMarket market;
    private final Pricer pricer;
    private final Closures closures;
    private Portfolio portfolio = Portfolio.EMPTY;
    private Map<OptionContract, Pricer.Mark> marks = Map.of();
    /** The first expiry among the positions when they were taken up. It picks the futures contract under Black's model. */
    private LocalDate expiry = LocalDate.EPOCH;

    private LocalDate valuedOn = LocalDate.EPOCH;

    OptionStrategy(LevelRequest request, OptionsIndex index) {
        PricingRules rules = new PricingRules(request.rulebook());
        this.request = request;
        this.plan = index.plan();

        this.market = new OptionMarket(request, index);
        this.pricer = new Pricer(index, market, rules, request.observer());
        this.closures = new Closures(request, rules);
        this.calendar = closures.calendar();
    }

    Calculation run() {
        return run(request, calendar);
    }

    @Override
    public Level open(LocalDate day) {
        takeUp(day);
        marks = marks(day, PricingRules.Occasion.CLOSE);
        valuedOn = day;
        return level(day, request.index().baseLevel());
    }

    @Override
    public Level close(Level previous, LocalDate day) {
        boolean rolling = plan.lastRoll(day, calendar).isAfter(valuedOn);
        // New positions and a closure's treatment both wait for the close.
        boolean closed = day.isBefore(request.to()) || !request.isIntraday();
        if (closed && closures.standsStill(day, rolling, () -> hasPrices(day, rolling))) {
            return level(day, previous.headline());
        }
        double invested = invested(valuedOn);
        portfolio = portfolio.withCash(portfolio.cash() * (1 + market.interest(valuedOn, day)));
        marks = marks(day, rolling ? PricingRules.Occasion.TRADE : PricingRules.Occasion.CLOSE);
        double growth = (value(day) + portfolio.underlying() * market.dividends(valuedOn, day)) / invested;
        if (closed && rolling && growth > 0) {
            takeUp(day);
            marks = marks(day, PricingRules.Occasion.TRADE);
            double cost = invested(day);
            marks = marks(day, PricingRules.Occasion.CLOSE);
            growth *= value(day) / cost;
        }
        settle(day);
        valuedOn = day;
        return level(day, previous.headline() * growth);
    }

    @Override
    public Sheet constituents(Level close) {
        List<String> columns = new ArrayList<>(List.of("position", "quantity", "weight", "price_type"));
        columns.addAll(Valuation.COLUMNS);
        List<List<@Nullable Object>> rows = new ArrayList<>();
        if (portfolio.underlying() != 0) {
            double price = market.underlying(expiry, valuedOn);
            rows.add(row(
                    market.underlyingName(expiry),
                    portfolio.underlying(),
                    price,
                    "end_of_day",
                    Arrays.asList(price, price)));
        }
        if (portfolio.cash() != 0) {
            rows.add(row("Cash", portfolio.cash(), 1, "", Arrays.asList(1, 1)));
        }
        portfolio.options().forEach((contract, quantity) -> {
            Pricer.Mark mark = mark(contract);
            rows.add(row(
                    pricer.name(contract),
                    quantity,
                    mark.price(),
                    mark.source(),
                    mark.valuation().cells()));
        });
        return new Sheet(close.date(), Sheet.CONSTITUENTS, columns, rows);
    }

    private List<@Nullable Object> row(
            String name, double quantity, double price, String source, List<@Nullable Object> prices) {
        List<@Nullable Object> row =
                new ArrayList<>(Arrays.asList(name, quantity, quantity * price / value(valuedOn), source));
        row.addAll(prices);
        row.addAll(Collections.nCopies(Valuation.COLUMNS.size() - prices.size(), null));
        return row;
    }

    private void takeUp(LocalDate day) {
        portfolio = planned(day);
        expiry = portfolio.options().keySet().stream()
                .map(OptionContract::expiry)
                .min(Comparator.naturalOrder())
                .orElse(day);
        if (expiry.isBefore(day)) {
            throw new BadInput("The positions of %s on %s include an option that expired on %s"
                    .formatted(request.index().code(), day, expiry));
        }
    }

    private Portfolio planned(LocalDate day) {
        return plan.positions(day, calendar, date -> market.underlying(date, day));
    }

    /** An option that expires before the next roll turns into cash. */
    private void settle(LocalDate day) {
        for (var held : portfolio.options().entrySet()) {
            if (!held.getKey().expiry().isAfter(day)) {
                portfolio = portfolio
                        .without(held.getKey())
                        .withCash(portfolio.cash()
                                + held.getValue() * mark(held.getKey()).price());
            }
        }
    }

    private boolean hasPrices(LocalDate day, boolean rolling) {
        Predicate<Portfolio> priced =
                held -> held.options().keySet().stream().allMatch(contract -> pricer.isPriced(contract, day));
        return market.underlyingClosed(expiry, day)
                && priced.test(portfolio)
                && (!rolling || priced.test(planned(day)));
    }

    private Map<OptionContract, Pricer.Mark> marks(LocalDate day, PricingRules.Occasion occasion) {
        Map<OptionContract, Pricer.Mark> fresh = new HashMap<>();
        portfolio
                .options()
                .keySet()
                .forEach(contract -> fresh.put(contract, pricer.mark(contract, day, occasion, marks.get(contract))));
        return fresh;
    }

    private Pricer.Mark mark(OptionContract contract) {
        return Objects.requireNonNull(marks.get(contract));
    }

    private double value(LocalDate day) {
        return portfolio.value(
                portfolio.underlying() == 0 ? 0 : market.underlying(expiry, day),
                contract -> mark(contract).price());
    }

    private double invested(LocalDate day) {
        double value = value(day);
        if (value <= 0) {
            throw new BadInput(
                    "The positions of %s are worth %s on %s, and a return needs more than zero: add a cash position"
                            .formatted(request.index().code(), Cells.number(value), day));
        }
        return value;
    }

    private static Level level(LocalDate day, double level) {
        return new Level(day, Map.of(Measure.TOTAL_RETURN, level));
    }
}
