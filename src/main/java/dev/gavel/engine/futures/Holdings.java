package dev.gavel.engine.futures;

import dev.gavel.engine.levels.Sheet;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The contracts held after one close. Each leg is divided by its own normalizing constant, which is the reweighting
 * formula's NCnew / NCold on the old leg, with the whole divided by NCnew.
 *
 * @param cash a long-short index's short components, in index points
 */
record Holdings(List<Leg> legs, double cash) {
    private static final List<String> COLUMNS = List.of(
            "commodity", "contract", "price", "factor", "roll_weight", "normalizing_constant", "points", "weight");

    record Leg(String commodity, YearMonth contract, double factor, double rollWeight, double constant) {
        double points(Exchange exchange, LocalDate day) {
            return factor * rollWeight * exchange.price(commodity, contract, day) / constant;
        }

        Leg part(double share, YearMonth in) {
            return new Leg(commodity, in, factor, rollWeight * share, constant);
        }
    }

    Holdings {
        // A contract that is not held needs no price, and may have expired.
        Map<Leg, Double> merged = new LinkedHashMap<>();
        legs.stream()
                .filter(leg -> leg.rollWeight != 0 && leg.factor != 0)
                .forEach(leg -> merged.merge(
                        new Leg(leg.commodity, leg.contract, leg.factor, 1, leg.constant),
                        leg.rollWeight,
                        Double::sum));
        legs = merged.entrySet().stream()
                .map(whole -> whole.getKey().part(whole.getValue(), whole.getKey().contract))
                .toList();
    }

    /** The spot level at a day's prices. */
    double points(Exchange exchange, LocalDate day) {
        return cash
                + legs.stream().mapToDouble(leg -> leg.points(exchange, day)).sum();
    }

    /** Moves a share of whatever is in an earlier contract than the one ordered. */
    Holdings rolled(UnscheduledRoll order, double share) {
        return new Holdings(
                legs.stream()
                        .flatMap(leg -> leg.commodity.equals(order.commodity())
                                        && leg.contract.isBefore(order.contract())
                                ? Stream.of(leg.part(1 - share, leg.contract), leg.part(share, order.contract()))
                                : Stream.of(leg))
                        .toList(),
                cash);
    }

    Sheet sheet(Exchange exchange, LocalDate day) {
        double total = points(exchange, day);
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Leg leg :
                legs.stream().sorted(Comparator.comparing(Leg::commodity)).toList()) {
            double points = leg.points(exchange, day);
            rows.add(Arrays.asList(
                    leg.commodity,
                    leg.contract.toString(),
                    exchange.price(leg.commodity, leg.contract, day),
                    leg.factor,
                    leg.rollWeight,
                    leg.constant,
                    points,
                    total == 0 ? null : points / total));
        }
        if (cash != 0) {
            rows.add(Arrays.asList(
                    "Short component", null, null, null, null, null, cash, total == 0 ? null : cash / total));
        }
        return new Sheet(day, Sheet.CONSTITUENTS, COLUMNS, rows);
    }
}
