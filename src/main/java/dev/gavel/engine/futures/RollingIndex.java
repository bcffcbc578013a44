package dev.gavel.engine.futures;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.levels.Level;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.Note;
import dev.gavel.engine.levels.Sheet;
import dev.gavel.engine.levels.Strategy;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An index that holds futures in fixed quantities, and changes contracts and quantities during its monthly roll. */
final class RollingIndex implements Strategy {
    /** Weights, with the normalizing constant that goes with them. */
    private record Era(Weights weights, double constant) {}

    private final LevelRequest request;
    private final FuturesIndex index;
    private final Exchange exchange;
    private final Reweightings reweightings;
    private final Returns returns;
    private final Map<UnscheduledRoll, RollPeriod> orders = new LinkedHashMap<>();
    private Era outgoing = new Era(new Weights(Map.of(), Map.of(), 0), 1);
    private Era incoming = outgoing;
    private Holdings holdings = new Holdings(List.of(), 0);

    RollingIndex(LevelRequest request, FuturesIndex index, List<UnscheduledRoll> ordered) {
        this.request = request;
        this.index = index;
        this.exchange = new Exchange(request, index);
        this.reweightings = new Reweightings(request, index, exchange);
        this.returns = new Returns(request, index);
        ordered.stream()
                .filter(order -> index.codes().contains(order.commodity()))
                .forEach(order ->
                        orders.put(order, RollPeriod.starting(order.date(), order.days(), exchange.calendar())));
    }

    @Override
    public Level open(LocalDate day) {
        Weights weights = reweightings.opening(day);
        outgoing = incoming = new Era(weights, 1);
        double dollars = holdingsAfter(day).points(exchange, day);
        outgoing = incoming = new Era(
                weights, Digits.seven(positive(dollars, day) / request.index().baseLevel()));
        holdings = holdingsAfter(day);
        return returns.base(day);
    }

    @Override
    public Level close(Level previous, LocalDate day) {
        double invested = holdings.points(exchange, previous.date());
        double obtained = holdings.points(exchange, day);
        YearMonth month = YearMonth.from(day);
        if (day.equals(exchange.roll(month).start())) {
            reweight(month);
        }
        holdings = holdingsAfter(day);
        orders.forEach((order, period) -> {
            if (period.start().equals(day)) {
                request.observer()
                        .note(new Note(
                                day, order.commodity(), "The committee ordered a roll of " + order.inWords() + "."));
            }
        });
        return returns.next(
                previous, day, holdings.points(exchange, day), obtained / positive(invested, previous.date()));
    }

    @Override
    public Sheet constituents(Level close) {
        return holdings.sheet(exchange, close.date());
    }

    /** The next reweighting, from the weights and prices of the close last calculated. */
    Reweighting propose(LocalDate asOf) {
        return reweightings.propose(incoming.weights, asOf);
    }

    private void reweight(YearMonth month) {
        outgoing = incoming;
        Weights weights = reweightings.at(month, outgoing.weights);
        if (!weights.equals(outgoing.weights)) {
            LocalDate reference = exchange.referenceDay(month);
            double ratio = dollars(weights, reference) / dollars(outgoing.weights, reference);
            incoming = new Era(weights, Digits.seven(outgoing.constant * ratio));
        }
    }

    /** At the prices of the contracts held, which an unscheduled roll may have made later ones than the first nearby. */
    private double dollars(Weights weights, LocalDate day) {
        return positive(holdings(day, new Era(weights, 1), new Era(weights, 1)).points(exchange, day), day);
    }

    private Holdings holdingsAfter(LocalDate day) {
        return holdings(day, outgoing, incoming);
    }

    private Holdings holdings(LocalDate day, Era old, Era fresh) {
        YearMonth month = exchange.lastRoll(day);
        double moved = exchange.roll(month).progress(day);
        List<Holdings.Leg> legs = new ArrayList<>();
        for (Commodity each : index.commodities()) {
            legs.add(leg(each, month, old, 1 - moved));
            legs.add(leg(each, month.plusMonths(1), fresh, moved));
        }
        Holdings held = new Holdings(
                legs,
                (1 - moved) * old.weights.shortComponent() / old.constant
                        + moved * fresh.weights.shortComponent() / fresh.constant);
        for (var order : orders.entrySet()) {
            held = held.rolled(order.getKey(), order.getValue().progress(day));
        }
        return held;
    }

    private static Holdings.Leg leg(Commodity commodity, YearMonth month, Era era, double rollWeight) {
        return new Holdings.Leg(
                commodity.code(),
                commodity.contractAtStartOf(month),
                era.weights.factor(commodity),
                rollWeight,
                era.constant);
    }

    private double positive(double dollars, LocalDate day) {
        if (dollars <= 0) {
            throw new BadInput(
                    "The contracts in %s are worth nothing or less on %s, so no return can be measured from that day"
                            .formatted(request.index().code(), day));
        }
        return dollars;
    }
}
