package dev.gavel.engine.futures;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.analytics.BusinessCalendar;
import dev.gavel.engine.levels.Calculation;
import dev.gavel.engine.levels.Closes;
import dev.gavel.engine.levels.IndexFamily;
import dev.gavel.engine.levels.Level;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.Strategy;
import dev.gavel.engine.market.Series;
import dev.gavel.engine.rulebook.IndexDefinition;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/** Futures indices of every weighting scheme (Commodity Index Mathematics). */
public final class FuturesFamily implements IndexFamily {
    public static final String METHODOLOGY = "futures";

    /** A reweighting to come. It takes effect from the close of {@code rollStarts}. */
    public record Due(YearMonth month, LocalDate rollStarts, boolean needsVote) {}

    @Override
    public Calculation calculate(LevelRequest request) {
        FuturesIndex index = FuturesIndex.read(request.index());
        Strategy strategy = index.weighting().cap() == Weighting.Cap.SINGLE
                ? new SingleCappedIndex(request, index)
                : rolling(request, index);
        return strategy.run(request);
    }

    /** Throws {@link BadInput} if anything is wrong with the definition. */
    public static List<String> commodities(IndexDefinition index) {
        return FuturesIndex.read(index).codes();
    }

    /** The business days of a month's scheduled roll; none for another family, or where neither a contract nor a weight changes. */
    public static List<LocalDate> rollDays(IndexDefinition definition, YearMonth month, BusinessCalendar calendar) {
        if (!definition.methodology().equals(METHODOLOGY)) {
            return List.of();
        }
        FuturesIndex index = FuturesIndex.read(definition);
        boolean moves = index.commodities().stream()
                .anyMatch(each -> !each.contractAtStartOf(month).equals(each.contractAtStartOf(month.plusMonths(1))));
        boolean reweights = index.reweights() && index.weighting().rebalance().fallsIn(month);
        return moves || reweights ? RollPeriod.scheduled(index, month, calendar).days() : List.of();
    }

    /** The last day, up to the request's, by which every commodity has had a settlement. */
    public static Optional<LocalDate> lastPriced(LevelRequest request) {
        return Closes.lastOfAll(commodities(request.index()).stream()
                .map(code -> Closes.last(request, Series.Kind.FUTURE, name -> name.startsWith(code + " "))));
    }

    /** The first reweighting whose roll starts after the request's last day. It needs no prices. */
    public static Optional<Due> nextReweighting(LevelRequest request) {
        FuturesIndex index = FuturesIndex.read(request.index());
        if (!index.reweights()) {
            return Optional.empty();
        }
        Exchange exchange = new Exchange(request, index);
        Reweightings reweightings = new Reweightings(request, index, exchange);
        YearMonth month = reweightings.next(request.to());
        return Optional.of(new Due(month, exchange.roll(month).start(), reweightings.needsVote(month)));
    }

    /** That reweighting, on the prices and statistics of the request's last day. */
    public static Reweighting propose(LevelRequest request) {
        FuturesIndex index = FuturesIndex.read(request.index());
        if (!index.reweights()) {
            throw new BadInput(request.index().code() + " has fixed weights, so there is no reweighting to propose");
        }
        RollingIndex rolling = rolling(request, index);
        Level last = rolling.run(request).index().last();
        if (last.headline() <= 0) {
            throw new BadInput(request.index().code() + " has closed at zero, so there is nothing to reweight");
        }
        return rolling.propose(last.date());
    }

    /** Refuses an order that would move nothing, or move into a contract that has no price. */
    public static void check(LevelRequest request, UnscheduledRoll order) {
        FuturesIndex index = FuturesIndex.read(request.index());
        Commodity commodity = index.commodities().stream()
                .filter(each -> each.code().equals(order.commodity()))
                .findFirst()
                .orElseThrow(() -> new BadInput("%s does not hold %s. It holds %s"
                        .formatted(request.index().code(), order.commodity(), String.join(", ", index.codes()))));
        Exchange exchange = new Exchange(request, index);
        if (!exchange.calendar().isBusinessDay(order.date())) {
            throw new BadInput("%s is not a %s business day"
                    .formatted(order.date(), exchange.calendar().name()));
        }
        YearMonth month = exchange.lastRoll(order.date());
        YearMonth held = commodity.contractAtStartOf(
                exchange.roll(month).progress(order.date()) < 1 ? month : month.plusMonths(1));
        if (!order.contract().isAfter(held)) {
            throw new BadInput("On %s the index holds the %s contract of %s, so it can only roll into a later one"
                    .formatted(order.date(), held, order.commodity()));
        }
        exchange.price(order.commodity(), order.contract(), order.date());
    }

    private static RollingIndex rolling(LevelRequest request, FuturesIndex index) {
        return new RollingIndex(request, index, UnscheduledRoll.of(request, index.codes()));
    }
}
