package dev.gavel.engine.bondindex;

import dev.gavel.engine.levels.Level;
import dev.gavel.engine.levels.LevelSeries;
import dev.gavel.engine.levels.Measure;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chains the returns of a set of positions into levels: the index itself, or one of its children. */
final class Basket {
    private final Setting setting;
    private final String code;
    private final String name;
    private final @Nullable Hedge hedge;
    private final List<Level> levels = new ArrayList<>();
    private List<Position> positions = List.of();
    private Map<String, List<Position>> byCurrency = Map.of();

    Basket(Setting setting, String code, String name, Level base) {
        this.setting = setting;
        this.code = code;
        this.name = name;
        hedge = base.values().containsKey(Measure.HEDGED_TOTAL_RETURN) ? new Hedge(setting) : null;
        levels.add(base);
    }

    static Level base(LocalDate day, double level, LevelConventions conventions, boolean hedged) {
        Map<Measure, Double> values = new EnumMap<>(Map.of(Measure.TOTAL_RETURN, level, Measure.PRICE_RETURN, level));
        if (conventions.splitsTotalReturn()) {
            values.put(Measure.INTEREST_RETURN, level);
        }
        if (hedged) {
            values.put(Measure.HEDGED_TOTAL_RETURN, level);
        }
        return new Level(day, values);
    }

    void hold(List<Position> held) {
        positions = held;
        byCurrency = held.stream()
                .collect(Collectors.groupingBy(
                        position -> position.bond().currency(), TreeMap::new, Collectors.toList()));
    }

    /** After the close of a month, or of a series' first day, the currencies are sold forward afresh. */
    void renewHedge(boolean monthEnds, LocalDate monthOpened) {
        if (hedge != null && (monthEnds || levels.size() == 1)) {
            hedge.renew(last(), monthOpened, byCurrency);
        }
    }

    /** Adds the level of a day to which the positions have advanced. */
    void close(LocalDate day, boolean monthEnds) {
        Level last = last();
        LocalDate before = last.date();
        Value opening = Value.NOTHING;
        Value closing = Value.NOTHING;
        // Interest is earned at yesterday's exchange rate, which leaves the currency's whole part in the price return.
        double earned = 0;
        for (var currency : byCurrency.entrySet()) {
            Value was = Value.sum(currency.getValue(), Position::previous);
            Value now = Value.sum(currency.getValue(), Position::value);
            double rate = setting.spot(currency.getKey(), before);
            opening = opening.plus(was, rate);
            closing = closing.plus(now, setting.spot(currency.getKey(), day));
            earned += (now.interest() - was.interest()) * rate;
        }
        double total = growth(closing.total(), opening.total());
        Map<Measure, Double> values = new EnumMap<>(last.values());
        values.put(Measure.TOTAL_RETURN, last.value(Measure.TOTAL_RETURN) * total);
        if (setting.conventions().splitsTotalReturn()) {
            double interest = opening.total() == 0 ? 0 : earned / opening.total();
            values.put(Measure.INTEREST_RETURN, last.value(Measure.INTEREST_RETURN) * (1 + interest));
            values.put(Measure.PRICE_RETURN, last.value(Measure.PRICE_RETURN) * (total - interest));
        } else {
            double clean = growth(closing.principal(), opening.principal());
            values.put(Measure.PRICE_RETURN, last.value(Measure.PRICE_RETURN) * clean);
        }
        if (hedge != null) {
            values.put(
                    Measure.HEDGED_TOTAL_RETURN, hedge.level(day, last.value(Measure.TOTAL_RETURN) * total, monthEnds));
        }
        levels.add(new Level(day, values));
    }

    /** In the index's currency, at a day's exchange rates. */
    double sum(ToDoubleFunction<Position> amount, LocalDate day) {
        double sum = 0;
        for (var currency : byCurrency.entrySet()) {
            sum += currency.getValue().stream().mapToDouble(amount).sum() * setting.spot(currency.getKey(), day);
        }
        return sum;
    }

    String code() {
        return code;
    }

    Set<String> currencies() {
        return byCurrency.keySet();
    }

    List<Position> positions() {
        return positions;
    }

    @Nullable
    Double hedgeAdjustedYield(LocalDate day) {
        return hedge == null ? null : hedge.adjustedYield(day);
    }

    LevelSeries series() {
        return new LevelSeries(code, name, levels);
    }

    private Level last() {
        return levels.get(levels.size() - 1);
    }

    /** An index that holds nothing stays where it is. */
    private static double growth(double now, double before) {
        return before == 0 ? 1 : now / before;
    }
}
