package dev.gavel.engine.levels;

import dev.gavel.engine.market.Series;
import dev.gavel.engine.tabular.Cells;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts the last accepted price of a future, an option or its underlying in the place of one that is held. */
public final class HeldPrices {
    private record Key(String subject, LocalDate day) {}

    private final LevelRequest request;
    private final Map<Key, Hold> holds = new HashMap<>();
    private final Set<Key> noted = new HashSet<>();

    public HeldPrices(LevelRequest request) {
        this.request = request;
        Hold.in(request.decisions()).forEach(hold -> holds.put(new Key(hold.bond(), hold.day()), hold));
    }

    /** The price to use. The observer is asked about one that no recorded hold covers. */
    public double of(MarketPrice.Kind kind, String subject, LocalDate day, double price, @Nullable Double underlying) {
        Key key = new Key(subject, day);
        if (!holds.containsKey(key)) {
            request.observer()
                    .hold(new MarketPrice(
                            kind, subject, day, price, underlying, close -> acceptedOn(kind, subject, close)))
                    .ifPresent(accepted -> holds.put(key, new Hold(subject, day, price, accepted)));
        }
        double used = afterHold(key, price);
        if (used != price && noted.add(key)) {
            String text = "The price of %s, %s, is held at its last accepted value, %s.";
            request.observer()
                    .note(new Note(day, subject, text.formatted(subject, Cells.number(price), Cells.number(used))));
        }
        return used;
    }

    private @Nullable Double acceptedOn(MarketPrice.Kind kind, String subject, LocalDate close) {
        Series.Kind stored = switch (kind) {
            case FUTURE -> Series.Kind.FUTURE;
            case UNDERLYING -> Series.Kind.LEVEL;
            case OPTION -> Series.Kind.OPTION;
        };
        var latest = request.market().series(stored, subject).values().floorEntry(close);
        return latest == null ? null : afterHold(new Key(subject, latest.getKey()), latest.getValue());
    }

    private double afterHold(Key key, double price) {
        Hold hold = holds.get(key);
        return hold != null && hold.appliesTo(key.day, price) ? hold.accepted() : price;
    }
}
