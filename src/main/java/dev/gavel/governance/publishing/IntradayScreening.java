package dev.gavel.governance.publishing;

import dev.gavel.engine.bondindex.IntradayPrice;
import dev.gavel.engine.bondindex.PriceScreen;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.MarketPrice;
import dev.gavel.engine.levels.Observer;
import dev.gavel.engine.levels.Thresholds;
import dev.gavel.governance.publishing.Holds.Move;
import dev.gavel.governance.publishing.IntradayPrices.Kind;
import dev.gavel.governance.publishing.IntradayPrices.Posted;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;

/** Follows each constituent's posted prices from its last close, and keeps the last that was within its threshold or confirmed. */
final class IntradayScreening {
    private record Key(Kind kind, String subject) {}

    private final Holds holds;
    private final String index;
    private final LocalDate closed;
    private final LocalDate today;
    private final List<HeldValue> confirmed;
    private final Map<String, HeldValue> open;
    private final Map<Key, List<Double>> posted = new HashMap<>();

    IntradayScreening(Holds holds, String index, LocalDate closed, LocalDate today, List<Posted> prices) {
        this.holds = holds;
        this.index = index;
        this.closed = closed;
        this.today = today;
        confirmed = holds.confirmedIntraday(index, today);
        open = holds.open(index, true);
        for (Posted price : prices) {
            subjects(price)
                    .forEach(subject -> posted.computeIfAbsent(new Key(price.kind(), subject), key -> new ArrayList<>())
                            .add(price.price()));
        }
    }

    List<IntradayPrice> bids(LevelRequest request) {
        Map<String, HeldValue> heldAtClose = holds.open(index, false);
        List<IntradayPrice> bids = new ArrayList<>();
        new PriceScreen(request).watchedOn(today).forEach((id, bond) -> {
            HeldValue held = heldAtClose.get(id);
            Double close = held != null ? Double.valueOf(held.accepted()) : bond.bidOn(closed);
            if (close != null) {
                bids.add(new IntradayPrice(id, today, follow(new Key(Kind.BOND, id), close, bond::reasonToHold)));
            }
        });
        return bids;
    }

    /** Screens the prices of a futures or options index as its calculation meets them. */
    Observer contracts(Thresholds thresholds) {
        Map<Key, Double> followed = new HashMap<>();
        return new Observer() {
            @Override
            public Optional<Double> hold(MarketPrice price) {
                if (!price.day().equals(today)) {
                    return Optional.empty();
                }
                return Optional.of(followed.computeIfAbsent(
                        keyOf(price),
                        key -> follow(
                                key,
                                Objects.requireNonNullElse(price.acceptedOn().apply(closed), price.value()),
                                (accepted, next) -> thresholds.price(price, accepted, next))));
            }
        };
    }

    private double follow(Key key, double close, BiFunction<Double, Double, Optional<String>> reasonToHold) {
        Optional<String> reason = Optional.empty();
        double accepted = close;
        double last = close;
        for (double price : posted.getOrDefault(key, List.of())) {
            last = price;
            boolean vouched =
                    confirmed.stream().anyMatch(hold -> hold.bond().equals(key.subject) && hold.suspect() == price);
            reason = vouched ? Optional.empty() : reasonToHold.apply(accepted, price);
            accepted = reason.isEmpty() ? price : accepted;
        }
        holds.note(
                new Move(index, key.subject, true, today, accepted, last), open.get(key.subject), reason.orElse(null));
        return accepted;
    }

    private static Key keyOf(MarketPrice price) {
        Kind kind = switch (price.kind()) {
            case FUTURE -> Kind.FUTURE;
            case UNDERLYING -> Kind.SERIES;
            case OPTION -> Kind.OPTION;
        };
        return new Key(kind, price.subject());
    }

    private static List<String> subjects(Posted price) {
        if (price.kind() != Kind.OPTION) {
            return List.of(price.id());
        }
        PostedOption option = PostedOption.parse(price.id()).orElseThrow();
        return PostedFacts.PRICE_TYPES.stream().map(option::seriesName).toList();
    }
}
