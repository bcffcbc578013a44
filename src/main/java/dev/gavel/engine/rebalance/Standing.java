package dev.gavel.engine.rebalance;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.Bond;
import dev.gavel.engine.market.Event;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bond's terms after the events that count for a rebalance. */
final class Standing {
    static final String MATURITY = "maturity";
    static final String NO_SANCTION = "none";

    @Nullable
    BigDecimal par;
    /** The effective maturity. */
    @Nullable
    LocalDate redemption;

    String redeemedBy = MATURITY;
    /** The first call of the whole bond after the rebalance date. */
    @Nullable
    LocalDate call;

    @Nullable
    LocalDate tender;

    boolean advanceRefunded;
    PaymentStatus payment = PaymentStatus.PAYING;
    String sanction = NO_SANCTION;
    String issuer;

    @Nullable
    LocalDate extendedTo;

    /** The events come in the order they take effect. */
    Standing(Bond bond, List<Event> events, EventPolicy policy, RebalanceDates dates) {
        par = bond.amount();
        redemption = bond.maturity();
        issuer = bond.issuer();
        for (Event event : events) {
            EventPolicy.Treatment treatment = policy.of(event);
            note(treatment.notice(), event.effective(), dates.rebalance());
            if (treatment.counts(event, dates)) {
                apply(treatment, event, bond);
            }
        }
    }

    private void note(EventPolicy.Notice notice, LocalDate effective, LocalDate rebalance) {
        boolean ahead = effective.isAfter(rebalance);
        switch (notice) {
            case CALL -> call = call == null && ahead ? effective : call;
            case TENDER -> tender = tender == null && ahead ? effective : tender;
            case PREREFUNDING -> advanceRefunded = true;
            case NONE -> {}
        }
    }

    private void apply(EventPolicy.Treatment treatment, Event event, Bond bond) {
        switch (treatment.effect()) {
            case LOWER_PAR, RAISE_PAR -> {
                boolean alreadyInAmount = bond.asOf() != null && event.isEffectiveBy(bond.asOf());
                if (par != null && event.amount() != null && !alreadyInAmount) {
                    par = treatment.effect() == EventPolicy.Effect.RAISE_PAR
                            ? par.add(event.amount())
                            : par.subtract(event.amount());
                }
            }
            case REDEEM -> {
                if (redemption == null || event.effective().isBefore(redemption)) {
                    redemption = event.effective();
                    redeemedBy = treatment.cause();
                }
            }
            case DEFAULT, FLAT, CURE -> payment = payment.after(treatment.effect(), event.effective());
            case SANCTION -> sanction = event.detail();
            case LIFT_SANCTION -> sanction = NO_SANCTION;
            case MERGE -> issuer = event.detail();
            case EXTEND -> extendedTo = newWorkoutDate(event);
            case NONE -> {}
        }
    }

    private static LocalDate newWorkoutDate(Event event) {
        try {
            return LocalDate.parse(event.detail());
        } catch (DateTimeParseException unreadable) {
            throw new BadInput("events.csv: the %s of %s has the detail \"%s\", where the new workout date is needed"
                    .formatted(event.type().code(), event.subject(), event.detail()));
        }
    }
}
