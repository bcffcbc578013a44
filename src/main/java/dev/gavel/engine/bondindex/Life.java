package dev.gavel.engine.bondindex;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.analytics.Accrual;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Event;
import dev.gavel.engine.market.EventType;
import dev.gavel.engine.market.Instrument;
import dev.gavel.engine.market.Rating;
import dev.gavel.engine.rebalance.EventPolicy.Effect;
import dev.gavel.engine.rebalance.Payments;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What happens to one bond, as the events announced by each day tell it. */
final class Life {
    private static final double PAR = 100;

    /**
     * @param share of what is held; 1 redeems the bond
     * @param price null for the latest bid
     */
    record Repayment(LocalDate date, double share, @Nullable Double price) {}

    /** Par outstanding as of a day; with no day, before every event. */
    record Outstanding(BigDecimal par, @Nullable LocalDate asOf) {}

    private final Setting setting;
    private final Bond bond;
    private final LocalDate entered;
    private final List<Event> events;
    private final long[] news;
    private final @Nullable Accrual unchanging;

    Life(Setting setting, Bond bond, LocalDate entered) {
        this.setting = setting;
        this.bond = bond;
        this.entered = entered;
        events = setting.market().eventsOf(bond, LocalDate.MAX);
        news = Stream.concat(
                        events.stream().flatMap(event -> Stream.of(event.announced(), event.effective())),
                        setting.market().dossier(bond.id()).ratings().stream().map(Rating::date))
                .mapToLong(LocalDate::toEpochDay)
                .sorted()
                .toArray();
        boolean changes = bond.instrument() == Instrument.LOAN
                || events.stream().anyMatch(event -> event.type() == EventType.COUPON_CHANGE);
        unchanging = changes ? null : Accrual.of(bond, setting.market(), entered);
    }

    Bond bond() {
        return bond;
    }

    Accrual accrualOn(LocalDate day) {
        return unchanging != null
                ? unchanging
                : Accrual.of(bond, setting.market(), day).inIndexSince(entered);
    }

    Payments.Status statusOn(LocalDate day) {
        return setting.payments().on(bond, day);
    }

    /** Whether an event or a rating is dated in a span of days, the first excluded. Without one, the status stays as it was. */
    boolean hasNews(LocalDate after, LocalDate through) {
        int next = Arrays.binarySearch(news, after.toEpochDay() + 1);
        return next >= 0 || (-next - 1 < news.length && news[-next - 1] <= through.toEpochDay());
    }

    /** A bond that is not paying is not redeemed, even at maturity. */
    boolean isRedeemedBy(LocalDate day) {
        LocalDate redeemed = effectiveMaturity(day);
        return redeemed != null && !redeemed.isAfter(day) && statusOn(day).arrears() == null;
    }

    @Nullable
    LocalDate effectiveMaturity(LocalDate knownOn) {
        Event redemption = redemption(knownOn);
        return redemption != null ? redemption.effective() : bond.maturity();
    }

    /** After any merger. */
    String issuerOn(LocalDate day) {
        return events.stream()
                .filter(event -> effect(event) == Effect.MERGE && counts(event, day))
                .map(Event::detail)
                .reduce(bond.issuer(), (earlier, later) -> later);
    }

    /**
     * The principal that has fallen due, or been found to have, since the last calculation day; in date order. The index's par
     * stands in for an amount that is unknown.
     */
    List<Repayment> repayments(LocalDate last, LocalDate day, Outstanding indexPar) {
        LocalDate end = effectiveMaturity(day);
        List<Repayment> due = new ArrayList<>(0);
        for (int i = 0; i < events.size(); i++) {
            Event event = events.get(i);
            if (event.type() == EventType.SINKING_PAYMENT
                    && counts(event, day)
                    && !counts(event, last)
                    && (end == null || event.isEffectiveBy(end))) {
                due.add(new Repayment(event.effective(), shareRepaid(i, day, indexPar), priceOf(event)));
            }
        }
        if (end != null && !end.isAfter(day)) {
            Event redemption = redemption(day);
            due.add(new Repayment(end, 1, redemption == null ? Double.valueOf(PAR) : priceOf(redemption)));
        }
        return due;
    }

    /** The first known event that redeems the whole bond before it matures. */
    private @Nullable Event redemption(LocalDate knownOn) {
        for (Event event : events) {
            if (event.isKnownOn(knownOn) && effect(event) == Effect.REDEEM) {
                return bond.maturity() == null || event.effective().isBefore(bond.maturity()) ? event : null;
            }
        }
        return null;
    }

    private double shareRepaid(int payment, LocalDate knownOn, Outstanding indexPar) {
        Event sinking = events.get(payment);
        BigDecimal amount = sinking.amount();
        if (amount == null) {
            throw new BadInput("The sinking_payment of " + bond.id() + " on " + sinking.effective()
                    + " needs an amount in events.csv");
        }
        if (bond.amount() == null) {
            setting.note(
                    knownOn,
                    bond.id(),
                    bond.id() + " has no known amount, so its sinking payment is a share of its index par.");
        }
        Outstanding known = bond.amount() == null ? indexPar : new Outstanding(bond.amount(), bond.asOf());
        BigDecimal outstanding = known.par();
        // Par just before the payment. The bond's row may describe a day on either side of it.
        for (int i = 0; i < events.size(); i++) {
            Event event = events.get(i);
            boolean inAmount = known.asOf() != null && event.isEffectiveBy(known.asOf());
            if (event.isKnownOn(knownOn) && (i < payment) != inAmount) {
                outstanding = inAmount ? outstanding.subtract(change(event)) : outstanding.add(change(event));
            }
        }
        return outstanding.compareTo(amount) <= 0 ? 1 : amount.doubleValue() / outstanding.doubleValue();
    }

    private BigDecimal change(Event event) {
        BigDecimal amount = event.amount() == null ? BigDecimal.ZERO : event.amount();
        return switch (effect(event)) {
            case RAISE_PAR -> amount;
            case LOWER_PAR -> amount.negate();
            default -> BigDecimal.ZERO;
        };
    }

    private @Nullable Double priceOf(Event event) {
        if (event.price() != null) {
            return event.price();
        }
        return setting.conventions().redeemedAtBid().contains(event.type()) ? null : PAR;
    }

    private Effect effect(Event event) {
        return setting.events().of(event).effect();
    }

    private static boolean counts(Event event, LocalDate day) {
        return event.isKnownOn(day) && event.isEffectiveBy(day);
    }
}
