package dev.gavel.governance.publishing;

import dev.gavel.engine.calculation.Run;
import dev.gavel.engine.levels.LevelRequest;
import dev.gavel.engine.levels.MarketPrice;
import dev.gavel.engine.levels.Observer;
import dev.gavel.engine.levels.Thresholds;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.publishing.HeldValue.State;
import dev.gavel.governance.publishing.Holds.Move;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Holds the closing prices of a futures or options index as a calculation meets them, since only it knows which count. */
final class ContractScreening implements Observer {
    private final Holds holds;
    private final String index;
    private final Thresholds thresholds;
    private final Map<String, HeldValue> open;
    private final Set<String> seen = new HashSet<>();
    private LocalDate published;
    private LocalDate closed;

    ContractScreening(Holds holds, LevelRequest request, Run run) {
        this.holds = holds;
        index = request.index().code();
        thresholds = new Thresholds(request.rulebook());
        open = new TreeMap<>(holds.open(index, false));
        open.remove(Holds.LEVEL);
        closed = run.first().minusDays(1);
        published = run.previous().isEmpty()
                ? closed
                : run.previous().get(0).level().date();
    }

    @Override
    public Optional<Double> hold(MarketPrice price) {
        String subject = price.subject();
        if (!price.day().isAfter(closed) || !seen.add(subject)) {
            return Optional.empty();
        }
        HeldValue standing = open.remove(subject);
        double accepted = standing != null
                ? standing.accepted()
                : Objects.requireNonNullElse(price.acceptedOn().apply(published), price.value());
        HeldValue hold = holds.note(
                new Move(index, subject, false, price.day(), accepted, price.value()),
                standing,
                thresholds.price(price, accepted, price.value()).orElse(null));
        if (hold == null) {
            return Optional.empty();
        }
        open.put(subject, hold);
        return Optional.of(accepted);
    }

    @Override
    public void closed(LocalDate day) {
        if (day.isAfter(closed)) {
            for (String subject : List.copyOf(open.keySet())) {
                if (!seen.contains(subject)) {
                    holds.close(
                            Actor.SYSTEM,
                            Objects.requireNonNull(open.remove(subject)),
                            State.LAPSED,
                            "The index did not use this price on " + day + ".");
                }
            }
            seen.clear();
            published = closed = day;
        }
    }
}
