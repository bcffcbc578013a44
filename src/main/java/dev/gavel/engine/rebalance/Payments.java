package dev.gavel.engine.rebalance;

import dev.gavel.engine.analytics.Arrears;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Coded;
import dev.gavel.engine.market.Event;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Whether a bond is paying on a day, by the events announced and the ratings dated by then. */
public final class Payments {
    /**
     * How a bond stands.
     *
     * @param inDefault a default event stands, which makes a bid of zero a real price
     * @param arrears null while the bond is paying
     */
    public record Status(boolean inDefault, @Nullable Arrears arrears) {}

    private enum Accrued implements Coded {
        ACCRUING,
        FROZEN,
        ZERO
    }

    private record Case(PaymentStatus.State state, int worstScore) {}

    private final Market market;
    private final EventPolicy events;
    private final Conventions conventions;
    private final Map<Case, Accrued> treatments = new ConcurrentHashMap<>();

    public Payments(Rulebook rulebook, IndexDefinition index, Market market) {
        this.market = market;
        this.events = new EventPolicy(rulebook);
        this.conventions = new Conventions(rulebook, index);
    }

    public Status on(Bond bond, LocalDate day) {
        PaymentStatus status = byEvents(bond, day);
        Accrued accrued = treatments.computeIfAbsent(
                new Case(
                        status.state(),
                        CompositeRating.worstOfMajors(market.dossier(bond.id()).ratingsOn(day))),
                key -> conventions
                        .arrears("bond " + bond.id(), key.state().code(), key.worstScore())
                        .choice("accrued", Accrued.class));
        return new Status(
                status.state() == PaymentStatus.State.DEFAULT,
                accrued == Accrued.ACCRUING
                        ? null
                        : new Arrears(Objects.requireNonNullElse(status.since(), day), accrued == Accrued.FROZEN));
    }

    boolean inDefault(Bond bond, LocalDate day) {
        return byEvents(bond, day).state() == PaymentStatus.State.DEFAULT;
    }

    private PaymentStatus byEvents(Bond bond, LocalDate day) {
        PaymentStatus status = PaymentStatus.PAYING;
        for (Event event : market.eventsOf(bond, day)) {
            if (event.isEffectiveBy(day)) {
                status = status.after(events.of(event).effect(), event.effective());
            }
        }
        return status;
    }
}
